#pragma once

#include "ui/document/results.h"
#include "ui/editor/table/pasted_block.h"

namespace dynpert::ui {

/// The clipboard's text, and where in a table it is pasted.
struct PasteRequest {
    QString text;
    /// A single cell goes to all of these.
    EntryTarget selected;
    /// A block goes to these in turn: the rows as shown, from the first selected one down.
    EntryTarget rowsBelow;
    /// The columns that the block may start at, to be tried in turn.
    std::vector<ColumnEntries> columnChoices;
};

/// Pastes cells as one undo step, or not at all. The new project is made by a job, so the window goes on
/// working during a long paste, and the status bar can cancel it.
class TablePaster : public QObject {
    Q_OBJECT

public:
    TablePaster(Document& document, Results& results, QObject* parent);

    /// Does nothing while an earlier paste is under way.
    void start(PasteRequest request);

signals:
    /// `report` says how many rows were pasted, and what was left out.
    void pasted(const QString& report);
    void refused(const QString& reason);

private:
    struct Outcome {
        std::optional<Project> project; ///< unless it was refused
        QString message;                ///< the report, or the reason
    };
    static Outcome outcomeOf(const Project& project, const PasteRequest& request, const Control& control);
    static QString reportOn(const PastedBlock& block);

    void startJob();
    void followDocument(Changes changes);
    void takeOutcome();

    Document& m_document;
    std::optional<PasteRequest> m_request; ///< while it is under way
    int m_rowCount = 0;                    ///< when it was requested
    Job<Outcome> m_job{Urgency::High};
};

} // namespace dynpert::ui
