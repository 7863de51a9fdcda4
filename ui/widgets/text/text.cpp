#include "ui/widgets/text/text.h"

#include "core/io/persian.h"
#include "core/support/rounding.h"
#include "ui/widgets/text/number_text.h"
#include "ui/widgets/text/time_unit.h"

#include <QGuiApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace dynpert::ui {
namespace {

constexpr QChar leftToRightIsolate(0x2066);
constexpr QChar endOfIsolate(0x2069);
constexpr QChar zeroWidthNonJoiner(0x200c);

/// The locale for writing a number of this size. Four digits are read at a glance, and are not grouped.
QLocale localeFor(double size)
{
    constexpr double firstGrouped = 10'000;
    QLocale locale;
    if (size < firstGrouped)
        locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

/// Whether the error is more than what rounding leaves of a figure that is certain.
bool hasError(Estimate estimate)
{
    constexpr double roundingShare = 1e-9;
    return std::isfinite(estimate.value) && std::isnormal(estimate.error) &&
           estimate.error > roundingShare * std::abs(estimate.value);
}

/// The power of ten of the last digit worth showing: that of the error's first digit.
int lastDigitFor(double error)
{
    return magnitudeOf(toDigits(error, 1));
}

/// `value` down to the digit that stands for ten to the `lastDigit`. It keeps its trailing zeros, which tell
/// how well it is known.
QString shownTo(double value, int lastDigit)
{
    constexpr int mostDecimals = 8;
    constexpr int allDigits = 12;
    const double rounded = roundedAt(value, lastDigit) + 0.0; // adding 0 turns −0 into 0
    if (lastDigit >= 0 || lastDigit < -mostDecimals)
        return Text::number(rounded, allDigits);
    return localeFor(std::abs(rounded)).toString(rounded, 'f', -lastDigit);
}

/// Where a chance in percent would be rounded to 0 or 100, the bound of its interval stands for it:
/// ">99.98%". Empty for any other chance.
std::optional<QString> nearlyCertain(Estimate percent)
{
    const int lastDigit = lastDigitFor(percent.error);
    const double rounded = roundedAt(percent.value, lastDigit);
    if (rounded >= 100)
        return u'>' + Text::tr("%1%").arg(shownTo(
                          roundedAt(percent.value - percent.error, lastDigit, Rounding::Down), lastDigit));
    if (rounded <= 0)
        return u'<' + Text::tr("%1%").arg(shownTo(
                          roundedAt(percent.value + percent.error, lastDigit, Rounding::Up), lastDigit));
    return std::nullopt;
}

Estimate inPercent(Estimate share)
{
    return {100 * share.value, 100 * share.error};
}

} // namespace

QString Text::number(double value, int digits)
{
    if (!std::isfinite(value))
        return std::isnan(value) ? QStringLiteral("–") : QStringLiteral("∞");
    const double size = std::abs(value);
    const QLocale locale = localeFor(std::round(size));
    // A large number is written out in whole, until it gets too long to read.
    constexpr double firstWithExponent = 1e12;
    if (size >= std::pow(10, digits - 1) && size < firstWithExponent)
        return locale.toString(value, 'f', 0);
    QString text = locale.toString(size == 0 ? 0.0 : value, 'g', digits);
    if (!text.contains(locale.exponential()))
        return text;
    // Persian's own exponent, "×۱۰^", is meant to be typeset.
    if (locale.exponential().endsWith(u'^'))
        text.replace(locale.exponential(), "e");
    return leftToRight(text);
}

QString Text::count(std::uint64_t count)
{
    return QLocale().toString(qulonglong{count});
}

QString Text::significant(Estimate estimate, int digits)
{
    if (!hasError(estimate))
        return number(estimate.value, digits);
    const int lastDigit = lastDigitFor(estimate.error);
    const bool knowsMoreDigits = estimate.value != 0 && magnitudeOf(estimate.value) - lastDigit >= digits;
    return knowsMoreDigits ? number(estimate.value, digits) : shownTo(estimate.value, lastDigit);
}

QString Text::margin(double error)
{
    return std::isnormal(error) ? leftToRight(QStringLiteral("± ") + shownTo(error, lastDigitFor(error)))
                                : QString();
}

QString Text::estimate(Estimate estimate, int digits)
{
    if (!hasError(estimate))
        return number(estimate.value, digits);
    const int lastDigit = lastDigitFor(estimate.error);
    return leftToRight(shownTo(estimate.value, lastDigit) + errorMark.toString() +
                       shownTo(estimate.error, lastDigit));
}

QString Text::difference(double value)
{
    return difference(Estimate{value});
}

QString Text::difference(Estimate change)
{
    const double shown =
        hasError(change) ? roundedAt(change.value, lastDigitFor(change.error)) : change.value;
    return (shown > 0 ? QLocale().positiveSign() : QString()) + significant(change, tableDigits);
}

QString Text::percent(double share)
{
    const auto shown = [](double value) { return tr("%1%").arg(QLocale().toString(100 * value, 'f', 1)); };
    constexpr double leastShown = 0.001;
    if (share > 1 - leastShown / 2 && share < 1)
        return u'>' + shown(1 - leastShown);
    if (share < leastShown / 2 && share > 0)
        return u'<' + shown(leastShown);
    return shown(share);
}

QString Text::percent(Estimate share)
{
    return hasError(share) ? chance(share) : percent(share.value);
}

QString Text::wholePercent(double share)
{
    const double whole = std::round(100 * share);
    if (share > 0 && whole == 0)
        return u'<' + tr("%1%").arg(number(1));
    return tr("%1%").arg(number(share < 1 ? std::min(99.0, whole) : whole));
}

QString Text::load(double load)
{
    // With one server and one arrival in a unit of time, a station's load is its mean time.
    const bool isOverloaded = Station{.meanTime = load}.isOverloaded();
    const double whole = std::round(100 * load);
    return tr("%1%").arg(number(isOverloaded ? whole : std::min(99.0, whole)));
}

QString Text::chance(double probability)
{
    return percent(shortOfCertainty(probability));
}

QString Text::chance(Estimate probability)
{
    if (!hasError(probability))
        return chance(probability.value);
    return nearlyCertain(inPercent(probability)).value_or(tr("%1%").arg(estimate(inPercent(probability))));
}

QString Text::significantChance(Estimate probability)
{
    if (!hasError(probability))
        return chance(probability.value);
    const Estimate percent = inPercent(probability);
    return nearlyCertain(percent).value_or(
        tr("%1%").arg(shownTo(percent.value, lastDigitFor(percent.error))));
}

double Text::shortOfCertainty(double probability)
{
    constexpr double leastDoubt = 1e-9;
    return std::clamp(probability, leastDoubt, 1 - leastDoubt);
}

QString Text::change(double from, double to)
{
    const QString before = number(from, tableDigits);
    const QString after = number(to, tableDigits);
    return before == after ? before : leftToRight(before + u'→' + after);
}

QString Text::valueWithChange(double from, double to)
{
    const QString after = number(to, tableDigits);
    return after == number(from, tableDigits) ? after
                                              : leftToRight(after + " (" + difference(to - from) + u')');
}

QString Text::leftToRight(const QString& text)
{
    return QGuiApplication::isRightToLeft() ? leftToRightIsolate + text + endOfIsolate : text;
}

QString Text::name(Objective objective)
{
    const PerObjective<QString> names{
        {tr("Cost"), tr("Mean time"), tr("Variance"), tr("On time"), tr("Change cost")}};
    return names[objective];
}

QString Text::name(Rule rule)
{
    const std::array names{tr("First come"), tr("Oldest project"), tr("Earliest deadline"), tr("Least slack"),
                           tr("Shortest work")};
    return names[static_cast<std::size_t>(rule)];
}

QString Text::meaning(Rule rule)
{
    const std::array meanings{
        tr("The work that has waited longest in this queue goes first."),
        tr("The project that arrived first goes first."), tr("The project that is due first goes first."),
        tr("The project with the least time to spare, given the work still ahead of it, goes first."),
        tr("The work with the shortest mean time goes first.")};
    return meanings[static_cast<std::size_t>(rule)];
}

QString Text::name(TimeUse use)
{
    const PerTimeUse<QString> names{
        {tr("Work"), tr("Queueing"), tr("Waits"), tr("Rework"), tr("Outside the cap")}};
    return names[use];
}

QString Text::unit(Objective objective, const Units& units)
{
    const QString time = TimeUnitText::plural(units.time);
    const PerObjective<QString> all{
        {QString::fromStdString(units.cost), time, time.isEmpty() ? time : time + u'²'}};
    // Otherwise "k$" would read "$k" in Persian. A Persian unit stays bare, to give its figure a direction.
    const QString& text = all[objective];
    return text.isEmpty() || text.isRightToLeft() ? text : leftToRight(text);
}

QString Text::figure(Objective objective, double value, const Units& units)
{
    return figure(objective, Estimate{value}, units);
}

QString Text::figure(Objective objective, Estimate value, const Units& units)
{
    if (objective == Objective::OnTime)
        return chance(value);
    const QString amount = estimate(value);
    const bool isOne = objective == Objective::Mean && amount == number(1);
    return (amount + u' ' + (isOne ? TimeUnitText::singular(units.time) : unit(objective, units))).trimmed();
}

QString Text::figure(Objective objective, const Forecast& plan, const Units& units)
{
    // A continuous search that leaves the allocation as it is still misses it by its own tolerance.
    constexpr double negligibleChangeCost = 1e-6;
    const bool isNegligible =
        objective == Objective::Change && plan.figures[objective] < negligibleChangeCost;
    return figure(objective, isNegligible ? Estimate() : plan.estimate(objective), units);
}

QString Text::method(Method method)
{
    switch (method) {
    case Method::Exact:
        return tr("Exact for the Markov chain.");
    case Method::Sampled:
        return tr("Sampled from the chain, with 95% intervals.");
    case Method::Simulated:
        return tr("Simulated, with 95% intervals.");
    case Method::Discrete:
        return tr("By the paper's Euler scheme.");
    }
    return {};
}

QString Text::abridged(const QString& text, int longest)
{
    return text.size() > longest ? text.left(longest - 1) + u'…' : text;
}

QString Text::actionText(const std::string& name)
{
    constexpr int longest = 24;
    return abridged(QString::fromStdString(name).simplified(), longest).replace(u'&', "&&");
}

QString Text::withUnit(const QString& label, const QString& unit)
{
    return unit.isEmpty() ? label : tr("%1 (%2)").arg(label, unit);
}

QString Text::searchable(const QString& text)
{
    QString plain;
    const QString decomposed =
        text.normalized(QString::NormalizationForm_KD).replace(zeroWidthNonJoiner, u' ');
    for (const QChar letter : decomposed) {
        if (!letter.isMark())
            plain += letter;
    }
    return withPersianLetters(NumberText::westernised(plain)).toCaseFolded().simplified();
}

QString Text::literal(const QString& plain)
{
    if (plain.isEmpty())
        return plain;
    return QStringLiteral("<p style=\"white-space: pre-wrap\">%1</p>").arg(plain.toHtmlEscaped());
}

} // namespace dynpert::ui
