#include "core/model/formula_text.h"

#include "core/model/problem.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace dynpert {
namespace {

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool isLetter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/// Whether the byte is a continuation byte of UTF-8.
bool continuesCharacter(char c)
{
    return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U;
}

/// Replaces what word processors and other languages write for the same thing.
std::string inAscii(std::string_view text)
{
    using Spelling = std::pair<std::string_view, std::string_view>;
    constexpr std::array<Spelling, 14> spellings{{{"−", "-"},
                                                  {"–", "-"},
                                                  {"×", "*"},
                                                  {"·", "*"},
                                                  {"⋅", "*"},
                                                  {"÷", "/"},
                                                  {"**", "^"},
                                                  {"²", "^2"},
                                                  {"³", "^3"},
                                                  {"\u00A0", " "},
                                                  {"\u202F", " "},
                                                  {"\t", " "},
                                                  {"\n", " "},
                                                  {"\r", " "}}};
    std::string ascii;
    while (!text.empty()) {
        const auto* found =
            std::ranges::find_if(spellings, [&](const Spelling& p) { return text.starts_with(p.first); });
        if (found == spellings.end()) {
            ascii += text.front();
            text.remove_prefix(1);
        } else {
            ascii += found->second;
            text.remove_prefix(found->first.size());
            // A space keeps "x²3" from becoming x^23.
            if (isDigit(found->second.back()))
                ascii += ' ';
        }
    }
    return ascii;
}

/// Reads a formula token by token, checks that each may stand where it does, and writes out the strict form.
class FormulaRewriter {
public:
    explicit FormulaRewriter(std::string_view text) : m_rest(text) {}

    std::string run()
    {
        while (!m_rest.empty()) {
            const char c = m_rest.front();
            if (c == ' ')
                take(1);
            else if (isDigit(c) || c == '.')
                readNumber();
            else if (isLetter(c))
                readWord();
            else
                readSymbol();
        }
        if (m_strict.empty())
            throw Refusal(Message::tr("it is empty. Enter a number, or a formula in x."));
        if (m_brackets.size() > 1)
            throw Refusal(Message::tr("a bracket is not closed. Add “)”."));
        if (!m_afterValue)
            throw Refusal(Message::tr("it ends where a number or x should follow."));
        return m_strict;
    }

private:
    struct Bracket {
        bool takesList = false;
        char lastOperator = 0; ///< the last binary operator at this depth
    };

    std::string take(std::size_t length)
    {
        std::string token(m_rest.substr(0, length));
        m_rest.remove_prefix(token.size());
        return token;
    }

    /// Writes the "*" that is implied where a value follows another, as in "2x".
    void beginValue()
    {
        if (!m_afterValue)
            return;
        if (const char last = m_brackets.back().lastOperator; last == '/' || last == '^')
            throw Refusal(Message::tr("a product with no “*” after “%1” can be read in two ways. Add "
                                      "brackets or “*”.")
                              .arg(std::string(1, last)));
        m_strict += '*';
    }

    void readNumber()
    {
        double value = 0;
        const auto [end, error] = std::from_chars(m_rest.begin(), m_rest.end(), value);
        const std::string token = take(std::max<std::size_t>(1, end - m_rest.begin()));
        if (error != std::errc())
            throw Refusal(Message::tr("“%1” is not a number that can be used.").arg(token));
        if (m_afterValue)
            throw Refusal(Message::tr("an operator such as “*” is missing before “%1”.").arg(token));
        m_strict += roundTripNumber(value);
        m_afterValue = true;
    }

    void readWord()
    {
        const std::string typed = take(std::ranges::find_if_not(m_rest, isLetter) - m_rest.begin());
        std::string name = typed;
        std::ranges::transform(name, name.begin(), [](char c) {
            return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
        });
        beginValue();
        m_afterValue = name == "x";
        if (m_afterValue) {
            m_strict += name;
            return;
        }
        constexpr std::array functions{"exp", "log", "ln", "sqrt", "min", "max"};
        if (std::ranges::find(functions, name) == functions.end())
            throw Refusal(
                Message::tr("“%1” is unknown. A formula may use x, exp, log, sqrt, min and max.").arg(typed));
        take(m_rest.find_first_not_of(' '));
        if (take(1) != "(")
            throw Refusal(Message::tr("“%1” needs brackets, as in %1(x).").arg(typed));
        m_strict += (name == "ln" ? "log" : name) + '(';
        m_brackets.push_back({.takesList = name == "min" || name == "max"});
    }

    /// Reads an operator, a bracket or a comma.
    void readSymbol()
    {
        const std::string token =
            take(std::find_if_not(m_rest.begin() + 1, m_rest.end(), continuesCharacter) - m_rest.begin());
        const char c = token.front();
        if (c == '=')
            throw Refusal(Message::tr("a formula has no “=”. Enter only the value, such as 2*x + 1."));
        if (token.size() > 1 || std::string_view("+-*/^(),").find(c) == std::string_view::npos)
            throw Refusal(
                Message::tr("“%1” cannot be used. The operators are + - * / ^ and brackets.").arg(token));
        if (c == ',' && !m_brackets.back().takesList)
            throw Refusal(Message::tr("a comma only separates the values of min and max. Write decimals "
                                      "with a point, as in 1.5."));
        if (c == '(') {
            beginValue();
            m_brackets.emplace_back();
        } else if (!m_afterValue && c != '-' && c != '+') {
            throw Refusal(Message::tr("a number or x is missing before “%1”.").arg(token));
        } else if (m_signEnd == m_strict.size()) {
            throw Refusal(Message::tr("a value has two signs. Remove one."));
        } else if (c == ')') {
            if (m_brackets.size() == 1)
                throw Refusal(Message::tr("a bracket is closed that was not opened."));
            m_brackets.pop_back();
        } else if (m_afterValue) {
            m_brackets.back().lastOperator = c;
        }
        m_strict += c;
        if (!m_afterValue && (c == '-' || c == '+'))
            m_signEnd = m_strict.size();
        m_afterValue = c == ')';
    }

    std::string_view m_rest;
    std::string m_strict;
    std::vector<Bracket> m_brackets{1};        ///< the formula as a whole, and then each open bracket
    bool m_afterValue = false;                 ///< whether the last token was a number, x or ")"
    std::size_t m_signEnd = std::string::npos; ///< the place in m_strict just after the last unary sign
};

} // namespace

std::string strictFormula(std::string_view text)
{
    const std::size_t length = text.size() - std::ranges::count_if(text, continuesCharacter);
    if (length > limits::formulaLength)
        throw Refusal(
            Message::tr("it has %1 characters, and the limit is %2.").arg(length).arg(limits::formulaLength));
    return FormulaRewriter(inAscii(text)).run();
}

} // namespace dynpert
