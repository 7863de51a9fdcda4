#pragma once

#include <string_view>

/// Each takes any bytes. It may refuse them, but must not crash, hang, or accept what does not hold together.
namespace dynpert::fuzz {

void delimited(std::string_view input);
void workbook(std::string_view input);
/// Paths and contents by turns, with form feeds between. In a real archive the checksums stop most mutations.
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
