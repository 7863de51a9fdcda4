#include "ui/editor/forms/formula_box.h"

#include "core/model/problem.h"
#include "core/model/response.h"
#include "ui/widgets/text/number_text.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/theme.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace dynpert::ui {
namespace {

constexpr int sketchPointCount = 64;
constexpr int sketchLabelDigits = 3;

/// A formula's values along a range, and at the allocation. It has gaps where they are not finite.
struct FormulaSketch {
    std::vector<QPointF> points;
    QPointF marked; ///< at the allocation

    void operator()(QPainter& painter, const QRectF& box, const QPalette& palette) const;
};

void FormulaSketch::operator()(QPainter& painter, const QRectF& box, const QPalette& palette) const
{
    Range y{marked.y(), marked.y()};
    for (const QPointF& point : points) {
        if (std::isfinite(point.y()))
            y = {std::min(y.low, point.y()), std::max(y.high, point.y())};
    }
    const Range x{points.front().x(), points.back().x()};
    const QString top = Text::number(y.high, sketchLabelDigits);
    const QString bottom = Text::number(y.low, sketchLabelDigits);
    const QFontMetricsF metrics(painter.font());
    const double gutter = std::max(metrics.horizontalAdvance(top), metrics.horizontalAdvance(bottom));
    const QRectF plot = box.adjusted(gutter + 6, 3, -3, -metrics.height() - 2);
    const auto placed = [&](const QPointF& point) {
        const double up = y.high > y.low ? (point.y() - y.low) / (y.high - y.low) : 0.5;
        return QPointF(plot.left() + plot.width() * (point.x() - x.low) / (x.high - x.low),
                       plot.bottom() - plot.height() * up);
    };

    const Theme theme = themeFor(palette);
    painter.setPen(theme.line);
    painter.drawPolyline(QPolygonF({plot.topLeft(), plot.bottomLeft(), plot.bottomRight()}));
    painter.setPen(theme.faintText);
    const QRectF side(box.left(), box.top() - 3, gutter, plot.height() + 9);
    painter.drawText(side, Qt::AlignRight | Qt::AlignTop, top);
    painter.drawText(side, Qt::AlignRight | Qt::AlignBottom, bottom);
    const QRectF under(plot.left(), plot.bottom() + 2, plot.width(), metrics.height());
    painter.drawText(under, Qt::AlignLeft, Text::number(x.low, sketchLabelDigits));
    painter.drawText(under, Qt::AlignHCenter, QStringLiteral("x"));
    painter.drawText(under, Qt::AlignRight, Text::number(x.high, sketchLabelDigits));

    QPainterPath curve;
    bool isAfterGap = true;
    for (const QPointF& point : points) {
        if (!std::isfinite(point.y())) {
            isAfterGap = true;
            continue;
        }
        if (isAfterGap)
            curve.moveTo(placed(point));
        else
            curve.lineTo(placed(point));
        isAfterGap = false;
    }
    painter.strokePath(curve, QPen(theme.current, 1.8));
    painter.setPen(palette.color(QPalette::Base));
    painter.setBrush(theme.current);
    painter.drawEllipse(placed(marked), 4, 4);
}

} // namespace

FormulaBox::FormulaBox(Store store, QWidget* parent) : TextBox(std::move(store), parent)
{
    setLayoutDirection(Qt::LeftToRight);
}

void FormulaBox::setPreview(Preview preview)
{
    m_preview = std::move(preview);
    updateCallout();
}

Callout::Content FormulaBox::calloutContent() const
{
    if (!refusal().isEmpty() || text().isEmpty())
        return TextBox::calloutContent();
    if (!m_preview.fault.isEmpty())
        return {.text = m_preview.fault, .isError = true};
    try {
        const Formula formula(m_preview.formula);
        const QString value = Text::number(formula(m_preview.x));
        if (!formula.usesX()) {
            const bool isPlainNumber = NumberText::read(text()).value.has_value();
            return {.text = isPlainNumber ? QString() : tr("This comes to %1.").arg(value)};
        }
        Callout::Content content{.text =
                                     tr("This comes to %1 at x = %2.").arg(value, Text::number(m_preview.x))};
        FormulaSketch sketch{.marked = {m_preview.x, formula(m_preview.x)}};
        for (const double x : logSpacedPoints(m_preview.range, sketchPointCount))
            sketch.points.emplace_back(x, formula(x));
        if (std::isfinite(sketch.marked.y()))
            content.picture = sketch;
        return content;
    } catch (const Refusal&) {
        return {}; // there is no activity to preview yet
    }
}

} // namespace dynpert::ui
