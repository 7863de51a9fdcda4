#include "ui/views/today/finish_bars.h"

#include "ui/widgets/theme/theme.h"

#include <QPainter>

#include <cmath>

namespace dynpert::ui {

void FinishBarDelegate::fitTo(const Sheet& sheet, int column)
{
    m_longest = std::numeric_limits<double>::min();
    for (const std::vector<Sheet::Cell>& row : sheet.rows) {
        const auto bars = row[column].value.value<FinishBars>();
        for (const double time : {bars.due, bars.current.value_or(FinishBars::Bar()).back(),
                                  bars.proposed.value_or(FinishBars::Bar()).back()}) {
            if (std::isfinite(time))
                m_longest = std::max(m_longest, time);
        }
    }
}

void FinishBarDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const
{
    constexpr std::array strengths{1.0, 0.55, 0.25}; // of the colour, up to P50, P80 and P95
    constexpr double proposalHeight = 4;
    QStyledItemDelegate::paint(painter, option, index);
    const auto bars = index.data(Qt::UserRole).value<FinishBars>();
    const Theme theme = themeFor(option.palette);
    const QColor base = option.palette.color(QPalette::Base);
    const QRectF room = option.rect.adjusted(6, 3, -6, -3);
    // Time runs to the right in every language, as on the plots.
    const auto xAt = [&](double time) {
        return room.left() + room.width() * std::clamp(time / m_longest, 0.0, 1.0);
    };
    const auto paintBar = [&](const FinishBars::Bar& bar, const QColor& colour, double top, double height) {
        // The longest first, so that the shorter ones are painted over it.
        for (const std::size_t level : {2U, 1U, 0U})
            painter->fillRect(QRectF(room.left(), top, xAt(bar[level]) - room.left(), height),
                              blend(base, colour, strengths[level]));
    };
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(room.adjusted(-4, -2, 4, 2), base);
    if (bars.current)
        paintBar(*bars.current, theme.current, room.top(),
                 room.height() - (bars.proposed ? proposalHeight + 1 : 0));
    if (bars.proposed)
        paintBar(*bars.proposed, theme.proposal, room.bottom() - proposalHeight, proposalHeight);
    const QRectF deadline(std::round(xAt(bars.due)) - 1, option.rect.top() + 1, 2, option.rect.height() - 2);
    painter->fillRect(deadline.adjusted(-1, 0, 1, 0), base);
    painter->fillRect(deadline, option.palette.color(QPalette::Text));
}

} // namespace dynpert::ui
