#pragma once

#include <string>
#include <string_view>

namespace dynpert {

/// Rewrites a formula as people type it ("2x + 1", "3 × x²") in the strict form that muParser reads. Throws
/// a Refusal for all that muParser would take in another sense than the user's: "x=3", "1,5*x", "1/2x".
std::string strictFormula(std::string_view text);

} // namespace dynpert
