#pragma once

#include "core/forecast/forecast.h"

#include <QCoreApplication>
#include <QString>

#include <cstdint>

namespace dynpert::ui {

/// How the views and the commands word numbers, units and objectives. Numbers follow the default QLocale.
class Text {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Text)

public:
    /// What estimate() puts between a figure and its error.
    static constexpr QStringView errorMark = u" ± ";

    /// The significant digits of a figure that stands alone, and of one among many in a table or a drawing.
    static constexpr int usualDigits = 4;
    static constexpr int tableDigits = 3;

    /// About `digits` significant digits, with no trailing zeros, and an exponent only at extreme sizes.
    static QString number(double value, int digits = usualDigits);
    /// "460,824": every digit, in groups.
    static QString count(std::uint64_t count);
    /// As number(), but with no digit that the error makes noise: "2.89" for 2.8853 ± 0.03.
    static QString significant(Estimate estimate, int digits = usualDigits);
    /// "± 0.03"; empty where there is no error.
    static QString margin(double error);
    /// "2.89 ± 0.03", or the number alone where there is no error.
    static QString estimate(Estimate estimate, int digits = usualDigits);
    /// "+2" or "-0.714".
    static QString difference(double value);
    /// The same, with no digit that the error makes noise.
    static QString difference(Estimate change);
    /// A share as "81.0%". It reads 0% or 100% only when it is.
    static QString percent(double share);
    /// "81.3 ± 0.4%" for a measured share, or as above where there is no error.
    static QString percent(Estimate share);
    /// "81%", with the same care for 0% and 100%.
    static QString wholePercent(double share);
    /// A station's load in whole percent. Only an overloaded one reads 100% or more.
    static QString load(double load);
    /// As percent(), for a computed or sampled probability, which never reads as certain: ">99.9%".
    static QString chance(double probability);
    /// "81.3 ± 0.4%", or as above where there is no error.
    static QString chance(Estimate probability);
    /// "81.3%", with no digit that the error makes noise.
    static QString significantChance(Estimate probability);
    /// `probability`, moved just off 0 or 1, so that it is not worded as a certainty.
    static double shortOfCertainty(double probability);
    /// "3", or "3→4" when the two differ as shown.
    static QString change(double from, double to);
    /// "4", or "4 (+1)" when the two differ as shown.
    static QString valueWithChange(double from, double to);
    /// Keeps a formula or other notation in its order within right-to-left text. Not for files.
    static QString leftToRight(const QString& text);

    /// "Mean time".
    static QString name(Objective objective);
    /// "Least slack".
    static QString name(Rule rule);
    /// A sentence on which visit the rule takes.
    static QString meaning(Rule rule);
    /// "Queueing".
    static QString name(TimeUse use);
    /// "years²"; empty where there is no unit.
    static QString unit(Objective objective, const Units& units);
    /// "2.98 years", "81.0%".
    static QString figure(Objective objective, double value, const Units& units);
    /// "2.98 ± 0.02 years".
    static QString figure(Objective objective, Estimate value, const Units& units);
    /// One of a plan's figures, with its error.
    static QString figure(Objective objective, const Forecast& plan, const Units& units);
    /// A sentence on how the figures were obtained.
    static QString method(Method method);
    /// "Time (years)", or "Time" with no unit.
    static QString withUnit(const QString& label, const QString& unit);

    /// At most `longest` characters, of which the last is "…" where some are missing.
    static QString abridged(const QString& text, int longest);

    /// A user's name as the text of a menu entry or a button: on one line, short, and with no mnemonic.
    static QString actionText(const std::string& name);
    /// For comparing with what was typed: without case and accents, and in one script's digits.
    static QString searchable(const QString& text);

    /// For a tooltip or any other place that guesses at rich text: shows `plain` as it is, wrapped.
    static QString literal(const QString& plain);
};

} // namespace dynpert::ui
