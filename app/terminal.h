#pragma once

#include "core/model/problem.h"
#include "core/support/control.h"

#include <QJsonObject>
#include <QStringList>

namespace dynpert::app {

using Table = QList<QStringList>;

/// In columns, with each line ended. Users' text cannot move the cursor or start a line.
QString laidOut(const Table& table);
/// `text` with its control characters replaced.
QString printable(QString text);
/// For a table: six significant digits, as the locale writes them.
QString shown(double number);

/// To standard output.
void print(const QString& text);
void printJson(const QJsonObject& object);
/// Throws a Refusal when standard output could not take all that was printed.
void finishOutput();

/// To standard error.
void printError(const QString& text);
void printProblems(const Problems& problems);

/// Shows long work's progress on standard error, if that is a terminal.
Control terminalProgress();

} // namespace dynpert::app
