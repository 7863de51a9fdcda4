#include "ui/views/today/under_way_page.h"

#include "core/io/wording.h"
#include "core/model/today_edits.h"
#include "ui/views/today/finish_bars.h"
#include "ui/views/today/outlook_report.h"
#include "ui/views/today/under_way_form.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/theme/dimming.h"

#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace dynpert::ui {

UnderWayPage::UnderWayPage(Document& document, Results& results, QWidget* parent)
    : OutlookPage(document, results, OutlookJob::Part::Projects, parent), m_document(document),
      m_list(new SheetView(QStringLiteral("underWay"), tr("The projects under way"))),
      m_bars(new FinishBarDelegate(m_list)), m_form(new UnderWayForm(document, this)),
      m_summary(remarkLabel(QStringLiteral("underWaySummary"))), m_remove(new QPushButton(tr("Remove")))
{
    auto* add = new QPushButton(tr("Add"));
    auto* read = new QPushButton(tr("Read records…"));
    add->setObjectName(QStringLiteral("addUnderWay"));
    add->setToolTip(tr("Add a project that has just arrived"));
    read->setObjectName(QStringLiteral("readUnderWay"));
    read->setToolTip(tr("Replace the projects under way by those in a table of records"));
    m_remove->setObjectName(QStringLiteral("removeUnderWay"));
    m_list->setItemDelegateForColumn(OutlookReport::barColumn, m_bars);
    m_list->setElasticColumn(OutlookReport::barColumn);
    QVBoxLayout* layout = stackIn(*this, {m_list});
    layout->addWidget(m_form);
    layout->addWidget(controlRow({m_summary, add, m_remove, read}, m_summary));

    connect(add, &QPushButton::clicked, this, &UnderWayPage::addProject);
    connect(read, &QPushButton::clicked, this, &UnderWayPage::recordsRequested);
    connect(m_remove, &QPushButton::clicked, this, &UnderWayPage::removeProject);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QModelIndexList rows = m_list->selectionModel()->selectedRows();
        if (!m_isFollowing)
            m_document.markProject(
                rows.isEmpty() ? std::nullopt : std::optional(rows.front().data(Qt::UserRole).toULongLong()));
    });
    connect(&document, &Document::markedProjectChanged, this, &UnderWayPage::showMarked);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced))
            m_list->scrollToTop();
    });
}

void UnderWayPage::addProject()
{
    const std::vector<ProjectUnderWay>& all = m_document.project().today.underWay;
    std::size_t number = all.size() + 1;
    const auto name = [&] { return tr("Project %1").arg(number).toStdString(); };
    while (std::ranges::count(all, name(), &ProjectUnderWay::name) > 0)
        ++number;
    try {
        m_document.edit(tr("Add a project under way"), [&](Project& project) {
            addUnderWay(project, name());
            project.today.date = project.today.date.value_or(Dates::now());
        });
    } catch (const Refusal& refusal) {
        m_summary->setText(translated(refusal.problems()));
        return;
    }
    m_document.markProject(m_document.project().today.underWay.size() - 1);
    refresh();
    m_form->editName();
}

void UnderWayPage::removeProject()
{
    if (const std::optional<std::size_t> index = m_document.markedProject())
        m_document.edit(tr("Remove a project under way"), [&](Project& project) {
            project.today.underWay.erase(project.today.underWay.begin() +
                                         static_cast<std::ptrdiff_t>(*index));
        });
}

void UnderWayPage::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous())
        m_document.markProject({});
}

void UnderWayPage::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        m_document.markProject({});
    else if (event->key() == Qt::Key_Delete && m_list->hasFocus())
        removeProject();
    else
        QWidget::keyPressEvent(event);
}

void UnderWayPage::refresh()
{
    const OutlookReport report{m_document.project(), current().outlook(), proposed().outlook(),
                               m_document.markedProject()};
    Sheet sheet = report.list();
    for (std::vector<Sheet::Cell>& row : sheet.rows)
        row.back().outdated = report.proposed && !proposed().job().isCurrent();
    m_bars->fitTo(sheet, OutlookReport::barColumn);
    const int scrolled = m_list->verticalScrollBar()->value();
    const int markedRow = m_list->currentIndex().row();
    {
        const QScopedValueRollback following(m_isFollowing, true);
        m_list->setSheet(std::move(sheet));
    }
    m_list->verticalScrollBar()->setValue(scrolled);
    showMarked();
    // showMarked() scrolls to the marked project. That is wanted only if its row has changed.
    if (m_list->currentIndex().row() == markedRow)
        m_list->verticalScrollBar()->setValue(scrolled);
    setDimmed(*m_list, report.current && !current().job().isCurrent());
    if (m_document.project().today.underWay.empty())
        m_summary->setText(tr("No project is under way. Add one, or read them from records."));
    else
        m_summary->setText(report.current ? report.listSummary() : QString());
}

void UnderWayPage::showMarked()
{
    const std::optional<std::size_t> marked = m_document.markedProject();
    m_remove->setEnabled(marked.has_value());
    const std::vector<std::vector<Sheet::Cell>>& rows = m_list->sheet().rows;
    const auto row = std::ranges::find_if(
        rows, [&](const auto& cells) { return cells.front().value.toULongLong() == marked; });
    const QScopedValueRollback following(m_isFollowing, true);
    if (row == rows.end())
        m_list->clearSelection();
    else
        m_list->selectionModel()->setCurrentIndex(
            m_list->model()->index(static_cast<int>(row - rows.begin()), 0),
            QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

} // namespace dynpert::ui
