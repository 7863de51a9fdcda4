#include "ui/editor/problems/problem_delegate.h"

#include "ui/widgets/fields/problem_mark.h"
#include "ui/widgets/theme/theme.h"

#include <QAbstractItemView>
#include <QPainter>

namespace dynpert::ui {
namespace {

constexpr int rowPadding = 4;
constexpr int markSize = 13;
constexpr int wrapped = int{Qt::AlignLeading} | int{Qt::TextWordWrap};

} // namespace

ProblemDelegate::ProblemDelegate(QAbstractItemView* view) : QStyledItemDelegate(view), m_view(view) {}

ProblemDelegate::Parts ProblemDelegate::partsOf(const QModelIndex& index, int top) const
{
    const QFontMetrics metrics = m_view->fontMetrics();
    const QRect all = m_view->viewport()->rect();
    const int left = markSize + 2 * rowPadding + 2;
    const int width = std::max(1, all.width() - left - rowPadding);
    const QRect mark(rowPadding + 1, top + rowPadding + (metrics.height() - markSize) / 2, markSize,
                     markSize);
    const QRect text(left, top + rowPadding, width,
                     metrics.boundingRect({0, 0, width, 0}, wrapped, index.data().toString()).height());
    const QString label = index.data(MendLabel).toString();
    const QRect mend(left, text.bottom() + rowPadding, std::min(width, metrics.horizontalAdvance(label) + 18),
                     metrics.height() + 6);
    const auto mirrored = [&](const QRect& part) {
        return QStyle::visualRect(m_view->layoutDirection(), all, part);
    };
    return {mirrored(mark), mirrored(text), label.isEmpty() ? QRect() : mirrored(mend)};
}

QRect ProblemDelegate::mendRect(const QModelIndex& index) const
{
    return partsOf(index, m_view->visualRect(index).top()).mend;
}

QSize ProblemDelegate::sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const
{
    const Parts parts = partsOf(index, 0);
    return {m_view->viewport()->width(), parts.text.united(parts.mend).bottom() + rowPadding + 2};
}

void ProblemDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const
{
    const Parts parts = partsOf(index, option.rect.top());
    const QPalette& palette = option.palette;
    const Theme theme = themeFor(palette);
    painter->save();
    const bool hasFocus = option.state.testFlag(QStyle::State_HasFocus);
    if (hasFocus || option.state.testFlag(QStyle::State_MouseOver))
        painter->fillRect(option.rect,
                          blend(palette.base().color(), palette.highlight().color(), hasFocus ? 0.22 : 0.1));
    painter->setPen(theme.grid);
    painter->drawLine(option.rect.bottomLeft(), option.rect.bottomRight());

    painter->setOpacity(index.data(IsCurrent).toBool() ? 1 : outdatedOpacity);
    if (const QVariant isError = index.data(IsError); isError.isValid())
        paintProblemMark(*painter, parts.mark, isError.toBool(), palette);
    painter->setPen(palette.color(QPalette::Text));
    painter->drawText(parts.text, wrapped, index.data().toString());
    if (!parts.mend.isEmpty()) {
        QStyleOptionButton button;
        button.initFrom(m_view);
        button.rect = parts.mend;
        button.state = QStyle::State_Enabled | QStyle::State_Raised;
        m_view->style()->drawControl(QStyle::CE_PushButtonBevel, &button, painter, m_view);
        painter->setPen(palette.color(QPalette::ButtonText));
        painter->drawText(parts.mend, Qt::AlignCenter,
                          option.fontMetrics.elidedText(index.data(MendLabel).toString(), Qt::ElideMiddle,
                                                        parts.mend.width() - 8));
    }
    painter->restore();
}

} // namespace dynpert::ui
