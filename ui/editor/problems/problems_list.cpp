#include "ui/editor/problems/problems_list.h"

#include "core/io/wording.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/theme.h"
#include "ui/editor/problems/problem_delegate.h"

#include <QAction>
#include <QKeyEvent>
#include <QPainter>

#include <algorithm>

namespace dynpert::ui {
namespace {

/// Each row's text is wrapped on every resize, and no one reads further.
constexpr int mostProblemRows = 200;

} // namespace

ProblemsList::ProblemsList(Document& document, Results& results, QWidget* parent)
    : QListWidget(parent), m_document(document), m_feed(results), m_delegate(new ProblemDelegate(this))
{
    setObjectName("problemsList");
    setAccessibleName(tr("Problems"));
    setItemDelegate(m_delegate);
    setSelectionMode(NoSelection);
    setResizeMode(Adjust);
    setWordWrap(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    viewport()->setAttribute(Qt::WA_Hover);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    m_mendAll = addAction(tr("Mend All"), QKeyCombination(Qt::ShiftModifier, Qt::Key_Space), this,
                          &ProblemsList::mendAll);
    m_mendAll->setShortcutContext(Qt::WidgetShortcut);
    connect(&m_feed, &ProblemFeed::changed, this, &ProblemsList::refresh);
    refresh();
}

QSize ProblemsList::sizeHint() const
{
    return {200, 5 * fontMetrics().height()};
}

QSize ProblemsList::minimumSizeHint() const
{
    return {100, 3 * fontMetrics().height()};
}

QRect ProblemsList::mendRect(int row) const
{
    return m_delegate->mendRect(model()->index(row, 0));
}

void ProblemsList::refresh()
{
    // Rows are filled anew rather than replaced, which keeps the scroll position and the current row.
    const int rows = std::min(problemCount(), mostProblemRows + 1);
    while (count() > rows)
        delete takeItem(count() - 1);
    while (count() < rows)
        addItem(QString());
    // An empty canvas is no error.
    const bool hasBegun = !m_document.project().activities.empty();
    for (int row = 0; row < rows; ++row) {
        const ProblemFeed::Item* shown = problemAt(row);
        const QString label =
            shown && shown->problem.mend ? translated(shown->problem.mend->label) : QString();
        const QString advice =
            label.isEmpty() ? tr("Click or press Enter to go there.")
                            : tr("Click or press Enter to go there. To mend it, press Space: %1").arg(label);
        QListWidgetItem* line = item(row);
        line->setText(shown ? shown->text : tr("And %Ln more.", nullptr, problemCount() - row));
        line->setData(ProblemDelegate::IsError,
                      shown ? hasBegun && shown->problem.severity != Severity::Warning : QVariant());
        line->setData(ProblemDelegate::IsCurrent, !shown || shown->isCurrent);
        line->setData(ProblemDelegate::MendLabel, label);
        line->setData(Qt::AccessibleDescriptionRole, shown ? advice : QString());
        line->setToolTip(shown ? Text::literal(advice) : QString());
    }
    m_mendAll->setEnabled(std::ranges::any_of(m_feed.items(), &ProblemFeed::Item::canMend));
    scheduleDelayedItemsLayout();
    emit problemsChanged();
}

const ProblemFeed::Item* ProblemsList::problemAt(int row) const
{
    return row >= 0 && row < std::min(problemCount(), mostProblemRows) ? &m_feed.items()[row] : nullptr;
}

void ProblemsList::goTo(int row)
{
    const ProblemFeed::Item* chosen = problemAt(row);
    if (!chosen)
        return;
    const Problem problem = chosen->problem;
    if (!problem.activity.empty())
        m_document.select({problem.activity});
    emit placeRequested(QString::fromStdString(problem.activity), problem.field);
}

void ProblemsList::mend(int row)
{
    const ProblemFeed::Item* chosen = problemAt(row);
    if (!chosen || !chosen->canMend())
        return;
    // A copy, as the edit changes the list.
    const Problem problem = chosen->problem;
    if (!problem.activity.empty())
        m_document.select({problem.activity});
    m_document.edit(translated(problem.mend->label), problem.mend->apply);
}

void ProblemsList::mendAll()
{
    m_document.edit(tr("Mend all problems"), [this](Project& project) {
        for (const ProblemFeed::Item& item : m_feed.items()) {
            if (item.canMend())
                item.problem.mend->apply(project);
        }
    });
}

void ProblemsList::mouseReleaseEvent(QMouseEvent* event)
{
    QListWidget::mouseReleaseEvent(event);
    const QModelIndex index = indexAt(event->pos());
    // By the second half of a double click, another problem's button may be under the pointer.
    if (std::exchange(m_afterDoubleClick, false) || event->button() != Qt::LeftButton || !index.isValid())
        return;
    if (mendRect(index.row()).contains(event->pos()))
        mend(index.row());
    else
        goTo(index.row());
}

void ProblemsList::mouseDoubleClickEvent(QMouseEvent* event)
{
    m_afterDoubleClick = true;
    if (const int row = indexAt(event->pos()).row(); !mendRect(row).contains(event->pos()))
        goTo(row);
}

void ProblemsList::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        goTo(currentRow());
    else if (event->key() == Qt::Key_Space)
        mend(currentRow());
    else
        QListWidget::keyPressEvent(event);
}

void ProblemsList::paintEvent(QPaintEvent* event)
{
    QListWidget::paintEvent(event);
    if (count() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(themeFor(palette()).faintText);
    painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("No problems found."));
}

} // namespace dynpert::ui
