#include "core/model/formula.h"

#include "core/model/formula_text.h"
#include "core/model/problem.h"

#include <muParserBase.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>

namespace dynpert {

/// muParser with only our functions. It is quicker to build than mu::Parser, and does not depend on the
/// locale.
class Formula::Parser final : public mu::ParserBase {
public:
    explicit Parser(const std::string& strict)
    {
        AddValIdent(readNumber);
        InitCharSets();
        InitFun();
        InitOprt();
        DefineVar("x", &m_x);
        SetExpr(strict);
    }

    double at(double x)
    {
        m_x = x;
        return Eval();
    }

private:
    static int readNumber(const char* text, int* position, double* value)
    {
        if (*text < '0' || *text > '9')
            return 0;
        *position += static_cast<int>(std::from_chars(text, text + std::strlen(text), *value).ptr - text);
        return 1;
    }

    /// The minimum or the maximum, and NaN if any value is NaN. With std::min that would depend on their
    /// order.
    template <typename Compare>
    static double extreme(const double* values, int count)
    {
        if (std::any_of(values, values + count, [](double value) { return std::isnan(value); }))
            return NAN;
        return *std::min_element(values, values + count, Compare());
    }

    void InitCharSets() override
    {
        DefineNameChars("abcdefghijklmnopqrstuvwxyz");
        DefineOprtChars("+-*/^");
        DefineInfixOprtChars("+-");
    }

    void InitFun() override
    {
        DefineFun(
            "exp", +[](double value) { return std::exp(value); });
        DefineFun(
            "log", +[](double value) { return std::log(value); });
        DefineFun(
            "sqrt", +[](double value) { return std::sqrt(value); });
        DefineFun("min", extreme<std::less<>>);
        DefineFun("max", extreme<std::greater<>>);
    }

    void InitConst() override {}

    void InitOprt() override
    {
        DefineInfixOprt("-", [](double value) { return -value; });
        DefineInfixOprt("+", [](double value) { return value; });
    }

    double m_x = 0;
};

namespace {

/// Numbers and x are non-negative and non-decreasing. Sums, products, roots, exponentials, minima and maxima
/// keep both properties, and so do powers and quotients by a plain number. A minus sign or a logarithm may
/// not.
bool risesByForm(std::string_view strict)
{
    if (strict.find('-') != std::string_view::npos || strict.find("log") != std::string_view::npos)
        return false;
    for (std::size_t at = strict.find_first_of("^/"); at != std::string_view::npos;
         at = strict.find_first_of("^/", at + 1)) {
        const std::size_t next = strict.find_first_not_of(' ', at + 1);
        if (next == std::string_view::npos || strict[next] < '0' || strict[next] > '9')
            return false;
    }
    return true;
}

/// Whether the variable x occurs. The other letters x are those of "exp" and "max(".
bool mentionsX(const std::string& strict)
{
    for (std::size_t i = 0; i < strict.size(); ++i) {
        if (strict[i] == 'x' && strict[i + 1] != 'p' && strict[i + 1] != '(')
            return true;
    }
    return false;
}

} // namespace

Formula::Formula(std::string_view text)
{
    const std::string strict = strictFormula(text);
    const char* const end = strict.data() + strict.size();
    const bool isPlainNumber = std::from_chars(strict.data(), end, m_constant).ptr == end;
    if (isPlainNumber)
        return;
    m_neverFalls = risesByForm(strict);
    try {
        m_parser = std::make_unique<Parser>(strict);
        m_constant = m_parser->at(1);
    } catch (const mu::ParserError& error) {
        throw Refusal(Message::tr("it cannot be read at “%1”.").arg(error.GetToken()));
    }
    // A constant such as 1/5 needs its parser no longer.
    if (!mentionsX(strict))
        m_parser.reset();
}

Formula::Formula(Formula&&) noexcept = default;
Formula& Formula::operator=(Formula&&) noexcept = default;
Formula::~Formula() = default;

double Formula::operator()(double x) const
{
    return m_parser ? m_parser->at(x) : m_constant;
}

} // namespace dynpert
