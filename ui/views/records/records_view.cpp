#include "ui/views/records/records_view.h"

#include "core/export/review_text.h"
#include "core/io/time_units.h"
#include "core/io/wording.h"
#include "core/records/updates.h"
#include "ui/editor/canvas/placement.h"
#include "ui/views/records/inputs_page.h"
#include "ui/views/records/review_report.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/table_splitter.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/panes/while_visible.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/text/list_text.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/dimming.h"

#include <QLabel>
#include <QPushButton>
#include <QTabWidget>
#include <QTextBrowser>

namespace dynpert::ui {

RecordsView::RecordsView(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results), m_verdict(new Notice),
      m_pages(new QTabWidget),
      m_plot(new Plot(QStringLiteral("recordsPlot"), tr("Observed and modelled completion time"))),
      m_figures(new SheetView(QStringLiteral("observedFigures"), tr("Observed and modelled figures"))),
      m_method(remarkLabel(QStringLiteral("recordsMethod"))),
      m_waits(new SheetView(QStringLiteral("observedWaits"), tr("The wait before each activity"))),
      m_waitAdvice(remarkLabel(QStringLiteral("waitAdvice"))), m_addWait(new QPushButton),
      m_notes(new QTextBrowser)
{
    setObjectName(QStringLiteral("recordsView"));
    m_verdict->setObjectName(QStringLiteral("recordsVerdict"));
    m_notes->setObjectName(QStringLiteral("recordsNotes"));
    m_notes->setAccessibleName(tr("What was assumed or left out"));
    m_notes->setFrameShape(QFrame::NoFrame);
    m_notes->setTabChangesFocus(true);
    auto* read = new QPushButton(tr("Read records…"));
    read->setObjectName(QStringLiteral("readNewRecords"));
    m_pages->setObjectName(QStringLiteral("recordsPages"));
    m_pages->setAccessibleName(tr("Records"));
    m_pages->setDocumentMode(true);
    m_pages->addTab(makeCurvePage(), tr("Curve"));
    m_pages->addTab(new InputsPage(document, m_job), tr("Inputs"));
    m_pages->addTab(makeWaitsPage(), tr("Waits"));
    m_pages->addTab(m_notes, tr("Notes"));
    setCornerButton(*m_pages, read);
    stackIn(*this, {m_pages});
    setFocusProxy(m_pages);

    auto* runner =
        new WhileVisible(*this, m_job, results, tr("Checking against the records"), [this] { start(); });
    runner->follow(document, m_job);
    connect(&document, &Document::changed, this,
            [this, runner, calendar = document.project().today.calendar]() mutable {
                if (calendar == m_document.project().today.calendar)
                    return;
                calendar = m_document.project().today.calendar;
                runner->renew();
            });
    connect(&document, &Document::recordsChanged, this, [this, runner] {
        m_job.clear();
        m_plot->showAll();
        runner->renew();
    });
    connect(&m_job, &JobBase::changed, this, &RecordsView::refresh);
    connect(read, &QPushButton::clicked, this, &RecordsView::recordsRequested);
    refresh();
}

QWidget* RecordsView::makeCurvePage()
{
    QWidget* page = stacked({m_verdict, new TableSplitter(m_plot, m_figures, *m_figures)});
    page->layout()->addWidget(controlRow({m_method}, m_method));
    return page;
}

QWidget* RecordsView::makeWaitsPage()
{
    m_addWait->setObjectName(QStringLiteral("addWait"));
    connect(m_addWait, &QPushButton::clicked, this, &RecordsView::addWait);
    connect(m_waits->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RecordsView::offerWait);
    QWidget* page = stacked({m_waits});
    page->layout()->addWidget(controlRow({m_waitAdvice, m_addWait}, m_waitAdvice));
    return page;
}

void RecordsView::start()
{
    if (!m_document.records()) {
        m_job.clear();
        return;
    }
    // The observed figures are ready before the model's. They are shown alone only if the view has nothing
    // yet.
    m_job.start(m_document.snapshot(),
                [read = m_document.records(), seed = m_results.options().seed, isFirst = !m_job.result()](
                    const Project& project, const Control& control, const auto& publish) {
                    return reviewOf(Model(project), read->records, requiredTimeline(project), {.seed = seed},
                                    control, isFirst ? publish : Job<Review>::Publish());
                });
}

void RecordsView::refresh()
{
    const std::shared_ptr<const Review>& review = m_job.result();
    Chart chart = review ? ReviewReport{*m_job.project(), review}.curves() : Chart();
    chart.setOutdated(!m_job.isCurrent());
    m_method->setText(chart.method);
    m_plot->setChart(std::move(chart));
    m_figures->setSheet(review ? ReviewReport{*m_job.project(), review}.figures() : Sheet());
    setDimmed(*m_figures, !m_job.isCurrent());
    showWaits();

    const std::shared_ptr<const OpenRecords>& read = m_document.records();
    Notes notes;
    if (read && review) {
        notes.add(Message::tr("The records are those of “%1”. They are not saved with the project.")
                      .arg(read->records.name));
        notes.add(read->notes);
        notes.add(review->notes);
    }
    m_notes->setHtml(ListText::html(notes));
    if (!read)
        m_verdict->setText(tr(
            "To check the model against what happened, read a table of project, activity, start and end."));
    else if (review && m_job.isCurrent() && (review->check || !review->whyUnchecked.empty()))
        m_verdict->setText(translated(exporting::agreementSentence(*review)),
                           review->check && review->check->agrees() ? Notice::Tone::Information
                                                                    : Notice::Tone::Warning);
    else if (m_job.isRunning() && (!review || !review->check))
        m_verdict->setText(tr("Simulating…"));
    else
        m_verdict->follow(m_job);
}

void RecordsView::showWaits()
{
    const std::shared_ptr<const Review>& review = m_job.result();
    m_waits->setSheet(review ? ReviewReport{*m_job.project(), review}.waits() : Sheet());
    setDimmed(*m_waits, !m_job.isCurrent());
    QStringList sentences;
    if (review) {
        for (const Message& sentence : exporting::waitSentences(*review, *m_job.project()))
            sentences << translated(sentence);
    }
    m_waitAdvice->setText(sentences.join(u' '));
    offerWait();
}

std::optional<std::size_t> RecordsView::offeredWait() const
{
    if (!m_job.isCurrent() || !m_job.result() || !m_job.result()->check)
        return std::nullopt;
    const std::vector<double>& unexplained = m_job.result()->check->unexplainedWaits;
    const QModelIndexList rows = m_waits->selectionModel()->selectedRows();
    if (!rows.isEmpty()) {
        const std::size_t selected = rows.front().data(Qt::UserRole).toULongLong();
        if (unexplained[selected] > 0)
            return selected;
    }
    const auto longest = std::ranges::max_element(unexplained);
    return *longest > 0 ? std::optional<std::size_t>(longest - unexplained.begin()) : std::nullopt;
}

void RecordsView::offerWait()
{
    constexpr int longestName = 28;
    const std::optional<std::size_t> activity = offeredWait();
    m_addWait->setVisible(activity.has_value());
    if (!activity)
        return;
    const QString name = QString::fromStdString(m_job.project()->activities[*activity].label()).simplified();
    m_addWait->setText(
        tr("Add a wait before\n“%1”").arg(Text::abridged(name, longestName).replace(u'&', "&&")));
}

void RecordsView::addWait()
{
    const std::optional<std::size_t> activity = offeredWait();
    if (!activity)
        return;
    const std::shared_ptr<const Review> review = m_job.result();
    const QString name =
        tr("Wait for %1").arg(QString::fromStdString(m_document.project().activities[*activity].label()));
    try {
        m_document.edit(tr("Add a wait"), [&](Project& project) {
            const std::string wait = addWaitBefore(project, *review, *activity, name.toStdString());
            canvas::placeBefore(project, wait, *activity);
        });
    } catch (const Refusal& refusal) {
        m_waitAdvice->setText(translated(refusal.problems()));
    }
}

} // namespace dynpert::ui
