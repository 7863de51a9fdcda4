#include "ui/views/states/states_view.h"

#include "ui/views/states/state_details.h"
#include "ui/views/states/state_filter.h"
#include "ui/views/states/state_tables.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/dimming.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QSplitter>
#include <QToolButton>

namespace dynpert::ui {

StatesView::StatesView(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_filter(new QLineEdit),
      m_count(remarkLabel(QStringLiteral("stateCount"))), m_deselect(new QToolButton), m_notice(new Notice),
      m_list(new StateList(this)), m_table(new QTableView), m_details(new StateDetails(document, results)),
      m_runner(*this, m_space, results, tr("Listing the states"), [this, &results] {
          m_space.start(
              m_document.snapshot(),
              [cache = results.options().cache](const Project& project, const Control& control, const auto&) {
                  return StateSpace(Model(project), cache, control);
              });
      })
{
    setObjectName(QStringLiteral("statesView"));
    m_notice->setObjectName(QStringLiteral("statesNotice"));
    makeControls();
    QWidget* list = stacked({controlRow({m_filter, m_count}, m_filter), m_table});
    constexpr double listShare = 0.44;
    stackIn(*this, {m_notice, sideBySide(list, m_details, listShare)});
    results.watch(m_matches, tr("Filtering the states"));

    connect(&document, &Document::changed, this, &StatesView::follow);
    connect(&document, &Document::selectionChanged, this,
            [this] { m_list->emphasise(m_document.selection()); });
    connect(&document, &Document::stateMarksChanged, this, [this] {
        if (!m_document.stateMarks())
            choose(-1);
    });
    connect(&m_space, &JobBase::changed, this, &StatesView::showStateSpace);
    connect(&m_matches, &JobBase::changed, this, &StatesView::showMatches);
    connect(m_filter, &QLineEdit::textChanged, this, &StatesView::startFilter);
    connect(m_filter, &QLineEdit::returnPressed, this, [this] {
        if (m_list->rowCount() > 0)
            choose(m_list->stateAt(0));
        m_table->setFocus();
    });
    connect(m_deselect, &QToolButton::clicked, this, [this] { choose(-1); });
    connect(m_details, &StateDetails::stateChosen, this, &StatesView::goTo);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QItemSelection rows = m_table->selectionModel()->selection();
        choose(rows.isEmpty() ? -1 : m_list->stateAt(rows.front().top()));
    });
    m_list->emphasise(document.selection());
}

void StatesView::makeControls()
{
    m_filter->setObjectName(QStringLiteral("stateFilter"));
    m_filter->setAccessibleName(tr("Filter the states"));
    m_filter->setPlaceholderText(tr("Filter, as in 1, 4*"));
    m_filter->setToolTip(
        Text::literal(tr("Lists the states in which all terms hold: “4” is active, “4:2” is in its second "
                         "phase, “4*” is dormant. Use ids or names. “#5” is state 5.")));
    m_filter->setClearButtonEnabled(true);
    m_count->setWordWrap(false);
    m_deselect->setObjectName(QStringLiteral("unmark"));
    m_deselect->setText(tr("Deselect"));
    m_deselect->setAccessibleName(tr("Deselect the state"));
    m_deselect->setToolTip(tr("Take the state's marks off the networks (Esc)"));
    m_deselect->setEnabled(false);
    setCornerButton(*m_details, m_deselect);

    m_table->setObjectName(QStringLiteral("stateList"));
    m_table->setAccessibleName(tr("Markov states"));
    m_table->setModel(m_list);
    makeCompact(*m_table);
    m_table->setLayoutDirection(Qt::LeftToRight);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignAbsolute | Qt::AlignVCenter);
    m_table->installEventFilter(this);
}

bool StatesView::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return QWidget::eventFilter(watched, event);
    const auto* key = static_cast<QKeyEvent*>(event);
    if (key->key() == Qt::Key_Escape) {
        choose(-1);
    } else if (key->key() == Qt::Key_Home || key->key() == Qt::Key_End) {
        m_table->selectRow(key->key() == Qt::Key_Home ? 0 : m_list->rowCount() - 1);
    } else if (!key->text().isEmpty() && !key->matches(QKeySequence::Copy)) {
        // Typing goes to the filter. The table's own search would build the text of every row on this thread.
        if (key->text().front().isPrint() && key->key() != Qt::Key_Space) {
            m_filter->setFocus();
            m_filter->insert(key->text());
        }
        return key->key() != Qt::Key_Tab;
    } else {
        return false;
    }
    return true;
}

void StatesView::follow(Changes changes)
{
    if (changes.testFlag(Change::Replaced) || m_document.project().activities.empty()) {
        m_space.clear();
        m_filter->clear();
    }
    if (changes.testAnyFlags(Change::Structure | Change::Parameters | Change::Labels))
        m_runner.renew();
}

void StatesView::showStateSpace()
{
    if (!m_space.isCurrent())
        choose(-1);
    if (m_space.result() != m_list->report().space) {
        // The matches are indices into the previous state space.
        const QSignalBlocker quiet(m_matches);
        m_matches.clear();
        m_details->setReport({m_space.result(), m_space.project()});
    }
    if (!m_matches.isRunning() && !m_matches.isCurrent())
        startFilter();
    showStatus();
}

void StatesView::startFilter()
{
    if (!m_space.result() || m_filter->text().trimmed().isEmpty()) {
        m_matches.clear();
        return;
    }
    m_matches.start(m_space.project(), [space = m_space.result(), text = m_filter->text()](
                                           const Project& project, const Control& control, const auto&) {
        return filterStates(*space, project, text, control);
    });
}

void StatesView::showMatches()
{
    const StateReport report{m_space.result(), m_space.project()};
    const bool isNew = report.space != m_list->report().space;
    if (isNew || m_matches.result() != m_list->matches()) {
        m_list->setStates(report, m_matches.result());
        showChoice();
    }
    if (isNew && report.space) {
        // Labels are longest in the middle of a project, so a sample from all over sets the width.
        constexpr int sampledTitles = 64;
        constexpr int padding = 12;
        QFont bold = m_table->font();
        bold.setBold(true);
        int width = fontMetrics().horizontalAdvance(
            m_list->headerData(0, Qt::Horizontal, Qt::DisplayRole).toString());
        for (int state = 0; state < report.size(); state += 1 + report.size() / sampledTitles)
            width = std::max(width, QFontMetrics(bold).horizontalAdvance(report.title(state)));
        m_table->setColumnWidth(0, width + padding);
    }
    showStatus();
}

void StatesView::showStatus()
{
    const bool isFiltered = m_space.result() && !m_filter->text().trimmed().isEmpty();
    const int all = m_list->report().size();
    if (all == 0)
        m_count->setText(m_space.isRunning() ? tr("Listing…") : QString());
    else if (m_list->matches())
        m_count->setText(tr("%L1 of %L2").arg(m_list->rowCount()).arg(all));
    else
        m_count->setText(all == 1 ? tr("1 state") : tr("%Ln states", nullptr, all));
    m_notice->follow(m_space.isCurrent() && isFiltered ? static_cast<JobBase&>(m_matches) : m_space);
    setDimmed(*m_table, !m_space.isCurrent() || (isFiltered && !m_matches.isCurrent()));
    setDimmed(*m_details, !m_space.isCurrent() && m_space.result());
}

void StatesView::choose(int state)
{
    if (!m_space.isCurrent())
        state = -1;
    if (state != m_chosen) {
        m_chosen = state;
        m_document.setStateMarks(state < 0 ? std::nullopt : std::optional(m_list->report().marks(state)));
        m_details->setState(state);
        m_deselect->setEnabled(state >= 0);
    }
    showChoice();
}

void StatesView::goTo(int state)
{
    if (state >= 0 && m_list->rowOf(state) < 0)
        m_filter->clear();
    choose(state);
}

void StatesView::showChoice()
{
    const int row = m_chosen < 0 ? -1 : m_list->rowOf(m_chosen);
    if (row < 0)
        m_table->clearSelection();
    else if (!m_table->selectionModel()->isRowSelected(row))
        m_table->setCurrentIndex(m_list->index(row, 0));
}

} // namespace dynpert::ui
