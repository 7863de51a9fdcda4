#pragma once

#include "core/optimize/refinement.h"
#include "ui/document/results.h"

class QAction;

namespace dynpert::ui {

class Banners;

/// The command that searches on from the proposal by simulation. A banner tells the outcome, and offers to
/// apply it, until the project changes.
class Refiner : public QObject {
    Q_OBJECT

public:
    Refiner(Document& document, Results& results, Banners& banners, QObject* parent = nullptr);

    QAction* action() const { return m_action; }

private:
    void start();
    void updateAction();
    void report();

    Document& m_document;
    const Results& m_results;
    Banners& m_banners;
    QAction* m_action;
    Job<Refinement> m_job;
};

} // namespace dynpert::ui
