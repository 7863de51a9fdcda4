#pragma once

#include "core/model/problem.h"
#include "core/support/control.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QString>

namespace dynpert::app {

/// To standard output.
void print(const QString& text);
void printJson(const QJsonObject& object);
/// `message` as a sentence in JSON: in the user's language, with Latin digits and a decimal point.
QString sentenceForJson(const Message& message);
QJsonArray sentencesForJson(const Problems& problems);
/// Throws a Refusal when standard output could not take all that was printed.
void finishOutput();

/// To standard error.
void printError(const QString& text);
void printProblems(const Problems& problems);

/// Shows long work's progress on standard error, if that is a terminal.
Control terminalProgress();

} // namespace dynpert::app
