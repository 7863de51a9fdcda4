#include "ui/views/stations/time_bar.h"

#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/theme.h"

#include <QPainter>
#include <QStyle>

namespace dynpert::ui {
namespace {

constexpr int barMargin = 6;
constexpr int barHeight = 14;
constexpr int swatchSize = 12;
constexpr int swatchRoom = swatchSize + 5;

} // namespace

TimeBar::TimeBar(QWidget* parent) : QWidget(parent)
{
    setObjectName(QStringLiteral("timeBar"));
    setAccessibleName(tr("Where a project's time goes"));
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void TimeBar::present(const Forecast* simulation, const Units& units)
{
    m_segments.clear();
    QStringList tip{tr("A project's mean time, along its longest path:")};
    for (const TimeUse use : allTimeUses) {
        if (!simulation || simulation->timeShares[use].value <= 0)
            continue;
        const Estimate share = simulation->timeShares[use];
        const Estimate time = simulation->timeSpent(use);
        m_segments.push_back(
            {use, share.value,
             tr("%1 %2 (%3)")
                 .arg(Text::name(use), Text::significant(time, 2), Text::wholePercent(share.value))});
        tip << tr("%1: %2").arg(Text::name(use), Text::figure(Objective::Mean, time, units));
    }
    setToolTip(m_segments.empty() ? QString() : Text::literal(tip.join(u'\n')));
    setAccessibleDescription(legend().join(u'\n'));
    updateGeometry();
    update();
}

QStringList TimeBar::legend() const
{
    QStringList entries;
    for (const Segment& segment : m_segments)
        entries << segment.text;
    return entries;
}

QList<QRect> TimeBar::legendBoxes(int width) const
{
    constexpr int gap = 12;
    QList<QRect> boxes;
    QPoint next(barMargin, barHeight + 4);
    for (const Segment& segment : m_segments) {
        const QSize size(swatchRoom + fontMetrics().horizontalAdvance(segment.text) + 2,
                         fontMetrics().height());
        if (next.x() > barMargin && next.x() + size.width() > width - barMargin)
            next = {barMargin, next.y() + size.height()};
        boxes.append({next, size});
        next.rx() += size.width() + gap;
    }
    return boxes;
}

int TimeBar::heightForWidth(int width) const
{
    return m_segments.empty() ? 0 : legendBoxes(width).constLast().bottom() + 4;
}

/// Each use has a pattern of its own, so that none is told by colour alone.
void TimeBar::fill(QPainter& painter, const QRectF& box, TimeUse use) const
{
    const Theme theme = themeFor(palette());
    const PerTimeUse<QColor> colours{
        {theme.current, theme.error, theme.baseline, theme.warning, theme.alternative}};
    const PerTimeUse<Qt::BrushStyle> patterns{
        {Qt::NoBrush, Qt::BDiagPattern, Qt::Dense6Pattern, Qt::FDiagPattern, Qt::VerPattern}};
    painter.fillRect(box, colours[use]);
    painter.fillRect(box, QBrush(palette().color(QPalette::Base), patterns[use]));
}

void TimeBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const auto mirrored = [this](const QRect& box) {
        return QStyle::visualRect(layoutDirection(), rect(), box);
    };
    const QList<QRect> boxes = legendBoxes(width());
    const auto edgeAt = [this](double share) {
        return barMargin + qRound(share * (width() - 2 * barMargin));
    };
    double passed = 0;
    for (std::size_t i = 0; i < m_segments.size(); ++i) {
        const auto& [use, share, text] = m_segments[i];
        const int left = edgeAt(passed);
        passed += share;
        fill(painter, mirrored({left, 1, std::max(1, edgeAt(passed) - left - 1), barHeight}), use);
        const QRect& box = boxes[static_cast<qsizetype>(i)];
        fill(painter,
             mirrored({box.left(), box.top() + (box.height() - swatchSize) / 2, swatchSize, swatchSize}),
             use);
        painter.drawText(mirrored(box.adjusted(swatchRoom, 0, 0, 0)),
                         Qt::AlignLeading | Qt::AlignVCenter | Qt::TextSingleLine, text);
    }
}

} // namespace dynpert::ui
