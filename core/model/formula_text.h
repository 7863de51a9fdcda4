#pragma once

#include <string>
#include <string_view>

namespace dynpert {

/// Rewrites a formula as people type it ("2x + 1", "3 × x²") in the strict form that muParser reads. Throws a
/// Refusal for whatever muParser would silently read otherwise than the user meant it, such as "x=3",
/// "1,5*x", "1/2x".
std::string strictFormula(std::string_view text);

} // namespace dynpert
