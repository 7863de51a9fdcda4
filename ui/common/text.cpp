#include "ui/common/text.h"

#include <QGuiApplication>
#include <QLocale>

#include <algorithm>
#include <cmath>

namespace dynpert::ui {

QString Text::number(double value, int digits)
{
    if (!std::isfinite(value))
        return std::isnan(value) ? QStringLiteral("–") : QStringLiteral("∞");
    const double size = std::abs(value);
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    if (size >= std::pow(10, digits - 1) && size < 1e12)
        return locale.toString(value, 'f', 0);
    const QString text = locale.toString(size == 0 ? 0.0 : value, 'g', digits);
    return text.contains(locale.exponential()) ? leftToRight(text) : text;
}

QString Text::percent(double share)
{
    const auto shown = [](double value) { return tr("%1%").arg(QLocale().toString(100 * value, 'f', 1)); };
    if (share > 0.9995 && share < 1)
        return u'>' + shown(0.999);
    if (share < 0.0005 && share > 0)
        return u'<' + shown(0.001);
    return shown(share);
}

QString Text::chance(double probability)
{
    return percent(std::clamp(probability, 1e-9, 1 - 1e-9));
}

QString Text::change(double from, double to)
{
    const QString before = number(from, 3);
    const QString after = number(to, 3);
    return before == after ? before : leftToRight(before + u'→' + after);
}

QString Text::leftToRight(const QString& text)
{
    return QGuiApplication::isRightToLeft() ? QChar(0x2066) + text + QChar(0x2069) : text;
}

QString Text::name(Objective objective)
{
    const PerObjective<QString> names{
        {tr("Cost"), tr("Mean time"), tr("Variance"), tr("On time"), tr("Change cost")}};
    return names[objective];
}

QString Text::unit(Objective objective, const Units& units)
{
    const QString time = QString::fromStdString(units.time);
    const PerObjective<QString> all{
        {QString::fromStdString(units.cost), time, time.isEmpty() ? time : time + u'²'}};
    return all[objective];
}

QString Text::figure(Objective objective, double value, const Units& units)
{
    if (objective == Objective::OnTime)
        return chance(value);
    return (number(value) + u' ' + unit(objective, units)).trimmed();
}

QString Text::withUnit(const QString& label, const QString& unit)
{
    return unit.isEmpty() ? label : tr("%1 (%2)").arg(label, unit);
}

QString Text::literal(const QString& plain)
{
    if (plain.isEmpty())
        return plain;
    return QStringLiteral("<p style=\"white-space: pre-wrap\">%1</p>").arg(plain.toHtmlEscaped());
}

} // namespace dynpert::ui
