#pragma once

#include <memory>
#include <string_view>

namespace dynpert {

/// A number or a formula in x, ready to be evaluated. One thread at a time may use it.
class Formula {
public:
    /// Throws a Refusal that says what is wrong with `text`, and where in it.
    explicit Formula(std::string_view text);
    Formula(Formula&&) noexcept;
    Formula& operator=(Formula&&) noexcept;
    ~Formula();

    /// Not finite where the formula is undefined.
    double operator()(double x) const;
    bool usesX() const { return m_parser != nullptr; }

    /// Whether its syntax alone proves that it never decreases for x ≥ 0. False does not prove that it does.
    bool neverFalls() const { return m_neverFalls || !usesX(); }

private:
    class Parser;
    std::unique_ptr<Parser> m_parser;
    double m_constant = 0;
    bool m_neverFalls = false;
};

} // namespace dynpert
