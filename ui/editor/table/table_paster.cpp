#include "ui/editor/table/table_paster.h"

#include "core/io/wording.h"
#include "ui/editor/table/block_writer.h"

namespace dynpert::ui {

TablePaster::TablePaster(Document& document, Results& results, QObject* parent)
    : QObject(parent), m_document(document)
{
    results.watch(m_job, tr("Pasting"));
    connect(&m_job, &JobBase::changed, this, &TablePaster::takeOutcome);
    connect(&document, &Document::changed, this, &TablePaster::followDocument);
}

void TablePaster::start(PasteRequest request)
{
    if (m_request || request.text.isEmpty())
        return;
    m_rowCount = rowCountOf(request.selected.owner, m_document.project());
    m_request = std::move(request);
    startJob();
}

void TablePaster::startJob()
{
    m_job.start(m_document.snapshot(),
                [request = *m_request](const Project& project, const Control& control, const auto&) {
                    return outcomeOf(project, request, control);
                });
}

/// The job works on the project as it was, so its outcome would undo an edit that was made meanwhile.
void TablePaster::followDocument(Changes changes)
{
    if (!m_request)
        return;
    const bool rowsAreTheSame = !changes.testFlag(Change::Structure) &&
                                rowCountOf(m_request->selected.owner, m_document.project()) == m_rowCount;
    if (rowsAreTheSame) {
        startJob();
        return;
    }
    m_request.reset();
    m_job.clear();
    emit refused(tr("The rows changed before the paste was done. Paste again."));
}

void TablePaster::takeOutcome()
{
    if (!m_request || m_job.isRunning())
        return;
    m_request.reset();
    const std::shared_ptr<const Outcome> outcome = m_job.result();
    m_job.forget();
    if (!outcome) {
        emit refused(m_job.refusal().empty() ? tr("The paste was cancelled.") : translated(m_job.refusal()));
    } else if (outcome->project) {
        m_document.commit(tr("Paste cells"), *outcome->project);
        emit pasted(outcome->message);
    } else {
        emit refused(outcome->message);
    }
}

TablePaster::Outcome TablePaster::outcomeOf(const Project& project, const PasteRequest& request,
                                            const Control& control)
{
    const std::vector<CellLine> lines = splitIntoCells(request.text);
    const std::optional<Entry> entry = request.columnChoices.front().front();
    const int selectedCount = static_cast<int>(request.selected.places.size());
    if (entry && selectedCount > 1 && lines.size() == 1 && lines.front().cells.size() == 1) {
        if (entry == Entry::Id)
            return {.message = tr("Several activities cannot share an id.")};
        Project edited = project;
        const QString reason =
            BlockWriter::storeCell(lines.front().cells.front(), *entry, edited, request.selected);
        if (!reason.isEmpty())
            return {.message = reason};
        return {std::move(edited), tr("Pasted %Ln rows.", nullptr, selectedCount)};
    }

    // If every choice of columns is refused, the one that got furthest is likely the one that was meant.
    PasteRefusal furthest(-1, {});
    for (const ColumnEntries& columns : request.columnChoices) {
        const PastedBlock block = PastedBlock::of(lines, columns, request.rowsBelow.owner, project,
                                                  request.rowsBelow.places.size());
        try {
            Project edited = project;
            BlockWriter(edited, block, request.rowsBelow, control).write();
            return {std::move(edited), reportOn(block)};
        } catch (const PasteRefusal& refusal) {
            if (refusal.line > furthest.line)
                furthest = refusal;
        }
    }
    return {.message = furthest.reason};
}

QString TablePaster::reportOn(const PastedBlock& block)
{
    QStringList sentences{tr("Pasted %Ln rows.", nullptr, static_cast<int>(block.lines.size()))};
    if (!block.unknownTitles.isEmpty())
        sentences
            << tr("These columns were left out: %1.").arg(QLocale().createSeparatedList(block.unknownTitles));
    else if (block.hadTitles)
        sentences << tr("The first line was taken as titles.");
    return sentences.join(u' ');
}

} // namespace dynpert::ui
