#include "ui/widgets/plot/label_overlay.h"

#include "ui/widgets/plot/custom_plot.h"

namespace dynpert::ui {
namespace {

class LabelOverlay : public QCPAbstractItem {
public:
    LabelOverlay(QCustomPlot& canvas, Chart chart, ChartLabels labels, QPalette palette)
        : QCPAbstractItem(&canvas), m_chart(std::move(chart)), m_labels(std::move(labels)),
          m_palette(std::move(palette))
    {
        setClipToAxisRect(false);
    }

    /// It cannot be selected.
    double selectTest(const QPointF& /*pos*/, bool /*onlySelectable*/, QVariant* /*details*/) const override
    {
        return -1;
    }

protected:
    void draw(QCPPainter* painter) override
    {
        painter->setFont(mParentPlot->font());
        if (m_chart.marker && m_labels.markerTab)
            drawMarker(*painter, *m_chart.marker, *m_labels.markerTab);
        drawLegend(*painter);
        drawNotes(*painter);
        for (const ChartLabels::Label& name : m_labels.barNames)
            drawText(*painter, name.box, name.text, m_palette.color(QPalette::Text));
        if (const std::optional<ChartLabels::Label>& rest = m_labels.barsLeftOut)
            drawText(*painter, rest->box, rest->text, themeFor(m_palette).faintText);
    }

private:
    /// On a ground of its own, which hides the grid.
    void drawText(QCPPainter& painter, const QRectF& box, const QString& text, const QColor& colour) const
    {
        painter.fillRect(box, m_palette.color(QPalette::Base));
        painter.setPen(colour);
        painter.drawText(box, int{Qt::AlignLeft} | int{Qt::AlignAbsolute} | int{Qt::TextDontClip}, text);
    }

    void drawMarker(QCPPainter& painter, const Chart::Marker& marker, const QRectF& tab) const
    {
        constexpr double lineWidth = 1.5;
        constexpr double tabTint = 0.1;
        constexpr double tabRounding = 4;
        const QColor colour = themeFor(m_palette).error;
        const double x = mParentPlot->xAxis->coordToPixel(marker.x);
        painter.setPen(QPen(colour, lineWidth));
        painter.drawLine(QLineF(x, tab.bottom(), x, m_labels.plotArea.bottom()));
        painter.setPen(QPen(colour, 1));
        painter.setBrush(blend(m_palette.color(QPalette::Base), colour, tabTint));
        painter.drawRoundedRect(tab, tabRounding, tabRounding);
        painter.drawText(tab, Qt::AlignCenter, marker.text);
    }

    void drawLegend(QCPPainter& painter) const
    {
        constexpr double gapAfterSample = 6;
        if (m_labels.legendFrame) {
            painter.setPen(themeFor(m_palette).grid);
            painter.setBrush(m_palette.color(QPalette::Base));
            painter.drawRect(*m_labels.legendFrame);
        }
        for (const ChartLabels::Label& entry : m_labels.legend) {
            const double y = entry.box.center().y();
            painter.setPen(m_chart.series[entry.series].pen(m_palette));
            painter.drawLine(
                QLineF(entry.box.left(), y, entry.box.left() + legendSampleRoom - gapAfterSample, y));
            drawText(painter, entry.box.adjusted(legendSampleRoom, 0, 0, 0), entry.text,
                     m_palette.color(QPalette::Text));
        }
    }

    void drawNotes(QCPPainter& painter) const
    {
        for (const Chart::Series& series : m_chart.series) {
            painter.setPen(series.colourOn(m_palette));
            painter.setBrush(series.colourOn(m_palette));
            for (const Chart::Note& note : series.notes) {
                const QPointF point(mParentPlot->xAxis->coordToPixel(note.at.x()),
                                    mParentPlot->yAxis->coordToPixel(note.at.y()));
                if (m_labels.plotArea.adjusted(-1, -1, 1, 1).contains(point))
                    painter.drawEllipse(point, noteDotRadius, noteDotRadius);
            }
        }
        for (const ChartLabels::Label& note : m_labels.notes) {
            drawText(painter, note.box, note.text, m_chart.series[note.series].colourOn(m_palette));
            if (note.leader)
                painter.drawLine(*note.leader);
        }
    }

    Chart m_chart;
    ChartLabels m_labels;
    QPalette m_palette;
};

} // namespace

void addLabelOverlay(QCustomPlot& canvas, const Chart& chart, const ChartLabels& labels,
                     const QPalette& palette)
{
    new LabelOverlay(canvas, chart, labels, palette); // the canvas owns it
}

} // namespace dynpert::ui
