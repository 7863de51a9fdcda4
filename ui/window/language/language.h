#pragma once

#include <QStringList>

namespace dynpert::ui {

/// The codes of the languages that the program speaks: "en", and then one for each translation.
QStringList languages();

/// The first of the system's preferred languages that the program speaks, or else English.
QString systemLanguage();

/// Words the commands in the system's language.
void translateCommands();

/// Sets the words, the numbers and the direction of all windows. With an empty code they follow the system.
void applyLanguage(const QString& code);

} // namespace dynpert::ui
