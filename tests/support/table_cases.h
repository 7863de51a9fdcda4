#pragma once

namespace dynpert::test {

/// Begins the data function of a test whose rows are table cases.
void addTableCaseColumns();

/// Adds a case: the text of a table, its network as `networkOf` writes it, and words that a note must
/// contain. The expected network is read off the table, not taken from the import.
void tableCase(const char* name, const char* table, const char* network, const char* note = "");

/// Imports the table of the current case with no options, and compares its network and its notes.
void checkTableCase();

} // namespace dynpert::test
