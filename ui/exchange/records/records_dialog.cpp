#include "ui/exchange/records/records_dialog.h"

#include "core/import/records/matching.h"
#include "core/io/files.h"
#include "core/io/time_units.h"
#include "core/records/updates.h"
#include "ui/exchange/records/record_mapping_editor.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/text/dates.h"

#include <QFileInfo>
#include <QLabel>
#include <QTabWidget>

namespace dynpert::ui {

RecordsDialog::RecordsDialog(Document& document, QWidget* parent)
    : SourceDialog(tr("&Read"), parent), m_document(document), m_mapping(new RecordMappingEditor),
      m_matches(new MatchEditor), m_today(new DateBox)
{
    setObjectName(QStringLiteral("recordsDialog"));
    setWindowTitle(tr("Read Records"));
    tabs().addTab(m_mapping, tr("&Columns"));
    tabs().addTab(m_matches, tr("&Activities"));
    auto* label = new QLabel(tr("&Today"));
    label->setBuddy(m_today);
    m_today->setObjectName(QStringLiteral("recordsToday"));
    m_today->setAccessibleName(tr("Today"));
    QLabel* meaning = remarkLabel(QStringLiteral("todayMeaning"));
    meaning->setText(tr("The projects that are unfinished then replace those under way."));
    m_todayRow = controlRow({label, m_today, meaning}, meaning);
    m_todayRow->layout()->setContentsMargins({});
    arrange({m_todayRow}, {&m_opening, &m_reading, &m_reviewing});

    connect(m_mapping, &ColumnPicker::edited, this, &RecordsDialog::readRows);
    connect(m_matches, &MatchEditor::edited, this, &RecordsDialog::review);
    connect(m_today, &DateBox::edited, this, [this](DateTime today) {
        m_typedToday = today;
        review();
    });
    connect(&m_opening, &JobBase::changed, this, &RecordsDialog::showTable);
    connect(&m_reading, &JobBase::changed, this, &RecordsDialog::showLog);
    connect(&m_reviewing, &JobBase::changed, this, &RecordsDialog::refresh);
}

void RecordsDialog::readFileAt(const QString& path)
{
    m_path = path;
    m_typedToday.reset();
    m_todayRow->hide();
    tabs().setCurrentWidget(m_mapping);
    begin(tr("“%1”").arg(QFileInfo(path).fileName()));
}

void RecordsDialog::read(bool /*isAgain*/)
{
    m_reading.clear();
    m_reviewing.clear();
    m_opening.start(m_document.snapshot(), [path = m_path, encoding = codePage()](
                                               const Project& project, const Control&, const auto&) {
        requiredTimeline(project); // refuses a project without a unit of time before a long file is read
        OpenedRecordTable opened{
            importing::readRecordTable(readFile(path, importing::importLimits::recordBytes), encoding)};
        opened.guess = guessRecordMapping(opened.table.source.sheets, project);
        return opened;
    });
}

void RecordsDialog::showTable()
{
    if (m_opening.isCurrent()) {
        const std::shared_ptr<const OpenedRecordTable>& opened = m_opening.result();
        m_mapping->present({opened, &opened->table.source}, opened->guess, m_document.snapshot());
        showFormat(opened->table.source);
        readRows();
    }
    refresh();
}

void RecordsDialog::readRows()
{
    if (!m_opening.isCurrent())
        return;
    m_reading.start(m_document.snapshot(), [opened = m_opening.result(), mapping = m_mapping->mapping(),
                                            name = QFileInfo(m_path).fileName().toStdString()](
                                               const Project& project, const Control& control, const auto&) {
        auto [log, notes] = readLog(opened->table, mapping, project, control);
        return OpenRecords{importing::matchedRecords(name, log, project), std::move(notes)};
    });
    m_reviewing.clear();
}

void RecordsDialog::showLog()
{
    tabs().setTabEnabled(tabs().indexOf(m_matches), m_reading.isCurrent());
    if (m_reading.isCurrent()) {
        const Records& records = m_reading.result()->records;
        m_matches->present(records, m_document.snapshot());
        m_today->setValue(m_typedToday.value_or(records.today));
        m_todayRow->show();
        if (std::ranges::any_of(records.activityIds, &std::string::empty) &&
            !m_mapping->isAncestorOf(focusWidget()))
            tabs().setCurrentWidget(m_matches);
        review();
    } else if (!m_reading.refusal().empty() && m_reading.refusal().front().field == Field::Today) {
        m_mapping->askForDateOrder();
    }
    refresh();
}

void RecordsDialog::review()
{
    if (!m_reading.isCurrent())
        return;
    m_reviewing.start(m_document.snapshot(),
                      [opened = m_reading.result(), matches = m_matches->choice(),
                       today = m_typedToday](const Project& project, const Control& control, const auto&) {
                          return outcomeOf(project, *opened, matches, today, control);
                      });
}

RecordsDialog::RecordsOutcome RecordsDialog::outcomeOf(const Project& project, const OpenRecords& opened,
                                                       const MatchEditor::ActivityMatches& matches,
                                                       std::optional<DateTime> today, const Control& control)
{
    RecordsOutcome outcome{project, opened, opened.notes};
    Records& records = outcome.records.records;
    records.activityIds = matches.ids;
    records.today = today.value_or(records.today);
    const Timeline timeline = requiredTimeline(project);
    for (const std::size_t logged : matches.added)
        addRecordedActivity(outcome.project, records, logged, timeline);
    // The projects under way are about to be replaced, so they need not be valid.
    Project network = outcome.project;
    network.today.underWay.clear();
    const Review review =
        reviewOf(Model(std::move(network)), records, timeline, {.checksModel = false}, control);
    adoptUnderWay(outcome.project, records, review);
    outcome.notes.add(review.notes);
    outcome.finished = review.finished;
    outcome.unfinished = review.unfinished;
    return outcome;
}

SourceDialog::PreviewSummary RecordsDialog::preview() const
{
    const RecordsOutcome* outcome = m_reviewing.result().get();
    if (!outcome)
        return {.isAcceptable = isBusy()};
    return {&outcome->notes,
            tr("Finished: %L1 · Under way: %L2").arg(outcome->finished).arg(outcome->unfinished), true};
}

bool RecordsDialog::adopt()
{
    const std::shared_ptr<const RecordsOutcome> outcome = m_reviewing.result();
    m_document.markProject({});
    m_document.commit(tr("Read records"), outcome->project);
    m_document.setRecords(std::make_shared<const OpenRecords>(outcome->records));
    return true;
}

void RecordsDialog::forget()
{
    m_opening.clear();
    m_reading.clear();
    m_reviewing.clear();
    m_mapping->present(nullptr, {}, nullptr);
}

} // namespace dynpert::ui
