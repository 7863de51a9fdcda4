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
                                  bars.proposed.value_or(FinishBars::Bar()).back()})
            m_longest = std::isfinite(time) ? std::max(m_longest, time) : m_longest;
    }
}

void FinishBarDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const
{
    constexpr std::array inks{1.0, 0.55, 0.25};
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
        for (std::size_t level = bar.size(); level-- > 0;)
            painter->fillRect(QRectF(room.left(), top, xAt(bar[level]) - room.left(), height),
                              blend(base, colour, inks[level]));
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
