#include "ui/editor/problems/problems_list.h"

#include "core/io/wording.h"
#include "ui/editor/problems/problem_delegate.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/theme.h"

#include <QAction>
#include <QKeyEvent>
#include <QPainter>

#include <algorithm>

namespace dynpert::ui {
namespace {

/// Further problems are only counted: each row's text is wrapped on every resize, and no one reads so many.
constexpr int mostProblemRows = 200;
/// The list asks for room for this many rows, and scrolls to the others.
constexpr int problemRowsInSight = 4;

} // namespace

ProblemsList::ProblemsList(Document& document, Results& results, QWidget* parent)
    : QListWidget(parent), m_document(document), m_feed(results.problemFeed()),
      m_delegate(new ProblemDelegate(this))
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
    constexpr int usualWidth = 200;
    return {usualWidth, std::max(m_wantedHeight + 2 * frameWidth(), minimumSizeHint().height())};
}

QSize ProblemsList::minimumSizeHint() const
{
    constexpr int leastWidth = 100;
    constexpr int linePadding = 10;
    return {leastWidth, fontMetrics().height() + linePadding + 2 * frameWidth()};
}

void ProblemsList::measureRows()
{
    int height = 0;
    for (int row = 0; row < std::min(count(), problemRowsInSight); ++row)
        height += sizeHintForRow(row);
    if (height == m_wantedHeight)
        return;
    m_wantedHeight = height;
    updateGeometry();
}

void ProblemsList::resizeEvent(QResizeEvent* event)
{
    QListWidget::resizeEvent(event);
    // Another width wraps the texts anew.
    measureRows();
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
    // A project with no activities yet has problems, but they are not shown as errors.
    const bool hasBegun = !m_document.project().activities.empty();
    for (int row = 0; row < rows; ++row) {
        QListWidgetItem& line = *item(row);
        if (const ProblemFeed::Item* shown = problemAt(row))
            showProblem(line, *shown, hasBegun);
        else
            showCountOfRest(line, problemCount() - row);
    }
    m_mendAll->setEnabled(std::ranges::any_of(m_feed.items(), &ProblemFeed::Item::canMend));
    scheduleDelayedItemsLayout();
    measureRows();
    emit problemsChanged();
}

void ProblemsList::showProblem(QListWidgetItem& line, const ProblemFeed::Item& shown, bool canBeError)
{
    const QString label = shown.problem.mend ? translated(shown.problem.mend->label) : QString();
    const QString advice =
        label.isEmpty() ? tr("Click or press Enter to go there.")
                        : tr("Click or press Enter to go there. To mend it, press Space: %1").arg(label);
    line.setText(shown.text);
    line.setData(ProblemDelegate::IsError, canBeError && shown.problem.severity != Severity::Warning);
    line.setData(ProblemDelegate::IsCurrent, shown.isCurrent);
    line.setData(ProblemDelegate::MendLabel, label);
    line.setData(Qt::AccessibleDescriptionRole, advice);
    line.setToolTip(Text::literal(advice));
}

/// Its row never shows a problem, so it has no mark, mend or advice to clear.
void ProblemsList::showCountOfRest(QListWidgetItem& line, int count)
{
    line.setText(tr("And %Ln more.", nullptr, count));
    line.setData(ProblemDelegate::IsCurrent, true);
}

const ProblemFeed::Item* ProblemsList::problemAt(int row) const
{
    return row >= 0 && row < std::min(problemCount(), mostProblemRows) ? m_feed.items()[row] : nullptr;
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
        for (const ProblemFeed::Item* item : m_feed.items()) {
            if (item->canMend())
                item->problem.mend->apply(project);
        }
    });
}

void ProblemsList::mouseReleaseEvent(QMouseEvent* event)
{
    QListWidget::mouseReleaseEvent(event);
    const QModelIndex index = indexAt(event->pos());
    // By the second half of a double click, another problem's button may be under the pointer.
    const bool endsDoubleClick = std::exchange(m_afterDoubleClick, false);
    if (endsDoubleClick || event->button() != Qt::LeftButton || !index.isValid())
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
