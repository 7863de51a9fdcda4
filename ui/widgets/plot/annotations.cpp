#include "ui/widgets/plot/annotations.h"

#include "ui/widgets/plot/custom_plot.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

/// The rule and the notes. They are placed when they are drawn, since only then are the pixels known.
class Annotations : public QCPAbstractItem {
public:
    Annotations(QCustomPlot& canvas, Chart chart, QPalette palette)
        : QCPAbstractItem(&canvas), m_chart(std::move(chart)), m_palette(std::move(palette))
    {
        setClipToAxisRect(false);
    }

    double selectTest(const QPointF& /*pos*/, bool /*onlySelectable*/, QVariant* /*details*/) const override
    {
        return -1;
    }

protected:
    void draw(QCPPainter* painter) override
    {
        painter->setFont(mParentPlot->font());
        if (m_chart.rule && mParentPlot->xAxis->range().contains(m_chart.rule->x))
            drawRule(*painter, *m_chart.rule);
        QList<QRectF> taken;
        if (mParentPlot->legend->visible())
            taken.append(mParentPlot->legend->outerRect());
        for (const Chart::Series& series : m_chart.series) {
            for (const Chart::Note& note : series.notes)
                drawNote(*painter, note, seriesColour(series, m_palette), taken);
        }
    }

private:
    QPointF pixelAt(double x, double y) const
    {
        return {mParentPlot->xAxis->coordToPixel(x), mParentPlot->yAxis->coordToPixel(y)};
    }

    void drawRule(QCPPainter& painter, const Chart::Rule& rule) const
    {
        const QColor colour = themeFor(m_palette).error;
        const QRectF tab = ruleTab(*mParentPlot, rule);
        const double x = mParentPlot->xAxis->coordToPixel(rule.x);
        painter.setPen(QPen(colour, 1.5));
        painter.drawLine(QLineF(x, tab.bottom(), x, mParentPlot->axisRect()->bottom()));
        painter.setPen(QPen(colour, 1));
        painter.setBrush(blend(m_palette.color(QPalette::Base), colour, 0.1));
        painter.drawRoundedRect(tab, 4, 4);
        painter.drawText(tab, Qt::AlignCenter, rule.text);
    }

    /// How much a label in `box` would hide: another label counts for most, then the rule and the curves.
    int clutter(const QRectF& box, const QList<QRectF>& taken) const
    {
        int count = QRectF(mParentPlot->axisRect()->rect()).contains(box) ? 0 : 100;
        for (const QRectF& other : taken)
            count += box.intersects(other) ? 100 : 0;
        if (m_chart.rule) {
            const double x = mParentPlot->xAxis->coordToPixel(m_chart.rule->x);
            count += x > box.left() && x < box.right() ? 1 : 0;
        }
        const double from = mParentPlot->xAxis->pixelToCoord(box.left());
        const double to = mParentPlot->xAxis->pixelToCoord(box.right());
        for (int i = 0; i < mParentPlot->graphCount(); ++i) {
            const QCPGraphDataContainer& samples = *mParentPlot->graph(i)->data();
            const auto isInside = [&](const QCPGraphData& at) {
                return box.contains(pixelAt(at.key, at.value));
            };
            count += std::any_of(samples.findBegin(from), samples.findEnd(to), isInside) ? 2 : 0;
        }
        return count;
    }

    void drawNote(QCPPainter& painter, const Chart::Note& note, const QColor& colour,
                  QList<QRectF>& taken) const
    {
        const QPointF at = pixelAt(note.at.x(), note.at.y());
        if (!QRectF(mParentPlot->axisRect()->rect()).adjusted(-1, -1, 1, 1).contains(at))
            return;
        const QSizeF size = QFontMetricsF(painter.font()).size(0, note.text) + QSizeF(4, 0);
        const double left = -size.width() - 4;
        const double up = -size.height() - 1;
        QList<QRectF> boxes;
        for (const QPointF offset : {QPointF(4, 1), QPointF(left, up), QPointF(4, up), QPointF(left, 1),
                                     QPointF(left - 6, up / 2), QPointF(10, up / 2)})
            boxes.append(QRectF(at + offset, size));
        const QRectF box = *std::min_element(boxes.cbegin(), boxes.cend(), [&](const auto& a, const auto& b) {
            return clutter(a, taken) < clutter(b, taken);
        });
        taken.append(box);

        QColor backing = m_palette.color(QPalette::Base);
        backing.setAlphaF(0.75F);
        painter.fillRect(box, backing);
        painter.setPen(colour);
        painter.drawText(box, Qt::AlignCenter, note.text);
        painter.setBrush(colour);
        painter.drawEllipse(at, 2.5, 2.5);
    }

    Chart m_chart;
    QPalette m_palette;
};

} // namespace

QColor seriesColour(const Chart::Series& series, const QPalette& palette)
{
    const QColor colour = themeFor(palette).*series.colour;
    return series.outdated ? blend(palette.color(QPalette::Base), colour, outdatedOpacity) : colour;
}

void annotate(QCustomPlot& canvas, const Chart& chart, const QPalette& palette)
{
    new Annotations(canvas, chart, palette); // the canvas owns it
}

QRectF ruleTab(const QCustomPlot& canvas, const Chart::Rule& rule)
{
    const QSizeF size = QFontMetricsF(canvas.font()).size(0, rule.text) + QSizeF(12, 2);
    const double centred = canvas.xAxis->coordToPixel(rule.x) - size.width() / 2;
    const double left = std::max(1.0, std::min(centred, canvas.viewport().width() - size.width() - 2));
    return {QPointF(left, canvas.axisRect()->top() - size.height() - 3), size};
}

} // namespace dynpert::ui
