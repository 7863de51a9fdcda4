#pragma once

#include "core/outlook/outlook.h"
#include "ui/widgets/panes/while_visible.h"

namespace dynpert::ui {

/// Keeps the outlook of one scenario in step with the document, while a view that shows it can be seen.
class OutlookJob : public QObject {
    Q_OBJECT

public:
    /// The network and the allocation that are simulated.
    enum class Scenario {
        Current,
        Proposed, ///< it has no result while the proposal is the current allocation
        Pinned,   ///< the baseline's network and allocation
    };
    /// The part of the outlook that it works out.
    enum class Part { Projects, Newcomers, Weeks };

    OutlookJob(QWidget& view, const Document& document, Results& results, Scenario scenario, Part part);

    const Job<Outlook>& job() const { return m_job; }
    /// The latest result, current or not, if it has a figure for each of the document's projects under way.
    const Outlook* outlook() const;

signals:
    void changed();

private:
    void follow(Changes changes);
    void followProposal();
    void start();

    const Document& m_document;
    const Results& m_results;
    Scenario m_scenario;
    Part m_part;
    Allocation m_proposed; ///< empty while there is none for the project as it is
    Job<Outlook> m_job;
    WhileVisible m_runner;
};

} // namespace dynpert::ui
