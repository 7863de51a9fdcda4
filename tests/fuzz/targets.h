#pragma once

#include <string_view>

/// Each target takes any bytes. It may refuse them, but must not crash or hang, and what it accepts must be
/// valid.
namespace dynpert::fuzz {

void delimited(std::string_view input);
void workbook(std::string_view input);
/// The input is the path and the content of each part in turn, separated by form feeds. In a real archive,
/// the checksums would stop most mutations before they reach the reader.
void workbookParts(std::string_view input);
void msProject(std::string_view input);
void ganttProject(std::string_view input);
void primavera(std::string_view input);
void psplib(std::string_view input);
void patterson(std::string_view input);
void projectFile(std::string_view input);
void formula(std::string_view input);
void records(std::string_view input);

} // namespace dynpert::fuzz
