#pragma once

#include "core/simulate/simulation.h"
#include "ui/document/results.h"

#include <QTimer>

namespace dynpert::ui {

/// Simulates the document's allocation whenever edits pause, for all the views that show it.
class Simulator : public QObject {
    Q_OBJECT

public:
    /// Starts with the precision that was last chosen, and keeps each new choice in the settings.
    Simulator(const Document& document, Results& results, QObject* parent = nullptr);

    /// The choices that the window offers, the last of which turns the simulation off.
    static constexpr std::array precisions{0.02, SimulationOptions().precision, 0.001, 0.0};

    /// A project with more activities takes minutes and gigabytes, so it waits for setPrecision().
    static constexpr std::size_t mostUnasked = 1000;

    const Job<Forecast>& job() const { return m_job; }
    /// Whether a run is under way, or will start once edits pause.
    bool isDue() const { return m_pause.isActive() || m_job.isRunning(); }

    /// As in SimulationOptions; 0 turns the simulation off.
    double precision() const { return isHeldBack() ? 0 : m_precision; }
    bool isHeldBack() const;
    void setPrecision(double precision);

signals:
    void precisionChanged();

private:
    void follow(Changes changes);
    void start();

    const Document& m_document;
    double m_precision = SimulationOptions().precision;
    bool m_isAsked = false; ///< for this project
    QTimer m_pause;
    Job<Forecast> m_job;
};

} // namespace dynpert::ui
