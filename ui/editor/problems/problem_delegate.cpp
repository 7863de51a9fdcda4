#include "ui/editor/problems/problem_delegate.h"

#include "ui/widgets/fields/problem_mark.h"
#include "ui/widgets/theme/theme.h"

#include <QAbstractItemView>
#include <QPainter>

namespace dynpert::ui {
namespace {

constexpr int problemPadding = 4;
constexpr int problemMarkSize = 13;
/// What a mend's button needs beyond its label.
constexpr QSize mendButtonMargins(18, 6);
/// How much of the highlight colour is mixed into a row.
constexpr double focusedProblemTint = 0.22;
constexpr double hoveredProblemTint = 0.1;
constexpr int problemTextFlags = int{Qt::AlignLeading} | int{Qt::TextWordWrap};

} // namespace

ProblemDelegate::ProblemDelegate(QAbstractItemView* view) : QStyledItemDelegate(view), m_view(view) {}

ProblemDelegate::Parts ProblemDelegate::partsOf(const QModelIndex& index, int top) const
{
    const QFontMetrics metrics = m_view->fontMetrics();
    const QRect all = m_view->viewport()->rect();
    const int left = problemMarkSize + 2 * problemPadding + 2;
    const int width = std::max(1, all.width() - left - problemPadding);
    const QRect mark(problemPadding + 1, top + problemPadding + (metrics.height() - problemMarkSize) / 2,
                     problemMarkSize, problemMarkSize);
    const QRect text(
        left, top + problemPadding, width,
        metrics.boundingRect({0, 0, width, 0}, problemTextFlags, index.data().toString()).height());
    const QString label = index.data(MendLabel).toString();
    const QRect mend(left, text.bottom() + problemPadding,
                     std::min(width, metrics.horizontalAdvance(label) + mendButtonMargins.width()),
                     metrics.height() + mendButtonMargins.height());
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
    return {m_view->viewport()->width(), parts.text.united(parts.mend).bottom() + problemPadding + 2};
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
        painter->fillRect(option.rect, blend(palette.base().color(), palette.highlight().color(),
                                             hasFocus ? focusedProblemTint : hoveredProblemTint));
    painter->setPen(theme.grid);
    painter->drawLine(option.rect.bottomLeft(), option.rect.bottomRight());

    painter->setOpacity(index.data(IsCurrent).toBool() ? 1 : outdatedOpacity);
    if (const QVariant isError = index.data(IsError); isError.isValid())
        paintProblemMark(*painter, parts.mark, isError.toBool(), palette);
    painter->setPen(palette.color(QPalette::Text));
    painter->drawText(parts.text, problemTextFlags, index.data().toString());
    if (!parts.mend.isEmpty()) {
        QStyleOptionButton button;
        button.initFrom(m_view);
        button.rect = parts.mend;
        button.state = QStyle::State_Enabled | QStyle::State_Raised;
        m_view->style()->drawControl(QStyle::CE_PushButtonBevel, &button, painter, m_view);
        painter->setPen(palette.color(QPalette::ButtonText));
        painter->drawText(parts.mend, Qt::AlignCenter,
                          option.fontMetrics.elidedText(index.data(MendLabel).toString(), Qt::ElideMiddle,
                                                        parts.mend.width() - 2 * problemPadding));
    }
    painter->restore();
}

} // namespace dynpert::ui
