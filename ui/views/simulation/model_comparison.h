#pragma once

#include "ui/document/results.h"

#include <QTimer>

namespace dynpert::ui {

/// Forecasts the document's allocation by the model that the project has not chosen, whenever edits pause. It
/// also keeps the precision of all simulations.
class ModelComparison : public QObject {
    Q_OBJECT

public:
    /// Starts with the precision that was last chosen, and keeps each new choice in the settings.
    ModelComparison(const Document& document, Results& results, QObject* parent = nullptr);

    /// The precisions that the window offers. The last, 0, turns the simulation off, and is offered only
    /// while the project is on the chain.
    static constexpr std::array precisions{0.02, usualPrecision, 0.001, 0.0};

    /// A project with more activities takes minutes and gigabytes, so it waits for setPrecision().
    static constexpr std::size_t mostActivitiesUnasked = 1000;

    const Job<Forecast>& job() const { return m_job; }
    /// Whether the comparison is the simulation, since the project is on the chain.
    bool simulates() const;
    /// Whichever job simulates the document's allocation: this one on the chain, and Results::current() on
    /// the queues. Just after the model was switched, its outdated result may be the chain's.
    const Job<Forecast>& simulation() const { return simulates() ? m_job : m_results.current(); }
    /// Whether a run is under way, or will start once edits pause.
    bool isDue() const { return m_pause.isActive() || m_job.isRunning(); }

    /// As in ForecastOptions; 0 while the simulation is off.
    double precision() const;
    /// Whether the project is too large to be simulated until the user chooses a precision.
    bool waitsToBeAsked() const;
    void setPrecision(double precision);

signals:
    void precisionChanged();

private:
    void follow(Changes changes);
    void start();

    const Document& m_document;
    Results& m_results;
    double m_precision = usualPrecision;
    bool m_wasAsked = false; ///< the user has chosen a precision since this project was opened
    QTimer m_pause;
    Job<Forecast> m_job;
};

} // namespace dynpert::ui
