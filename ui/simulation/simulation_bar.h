#pragma once

#include <QWidget>

class QComboBox;

namespace dynpert::ui {

class Document;
class Notice;
class Results;
class Simulator;
class ToneLabel;

/// Says how far the model is from the simulated system, and holds the simulation's controls.
class SimulationBar : public QWidget {
    Q_OBJECT

public:
    SimulationBar(const Document& document, const Results& results, Simulator& simulator, QAction* refine,
                  QWidget* parent = nullptr);

private:
    void refresh();

    const Document& m_document;
    const Results& m_results;
    const Simulator& m_simulator;
    ToneLabel* m_verdict;
    QComboBox* m_precision;
    Notice* m_notice;
};

} // namespace dynpert::ui
