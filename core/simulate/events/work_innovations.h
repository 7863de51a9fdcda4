#pragma once

#include "core/simulate/tally.h"

#include <span>

namespace dynpert {

/// Measures how far the work that arrives departs from its mean. That gives the event simulator its control
/// variates, and tells how long a backlog may get by chance.
///
/// The sweep's ReferenceQueue needs Poisson arrivals and three moments of the work. These controls need only
/// the mean, so they hold under kinds, rework and any arrivals. A project's innovation at a queue is the work
/// that it brings there, less the work that arrives on average during the gap after it. An innovation has
/// mean 0 whatever came before. So it still has mean 0 when it is multiplied by the backlog that it meets,
/// which tells how much it will matter. The sums are martingales, as in the control variates of Henderson and
/// Glynn (2002).
///
/// Their martingales are built on the state of the simulated system itself. Here the backlog is that of a
/// single server with the queue's whole capacity, which follows Lindley's recursion and is the same under
/// every rule.
class WorkInnovations {
public:
    WorkInnovations(const Routing& routing, const Shop& shop);

    /// Takes the work of the next project at each queue, and the gap after its arrival. Adds to the control
    /// variates of `tally`, unless that is null.
    void add(std::span<const double> workByQueue, double gap, Tally* tally);

    /// How far the backlog of a shop that only just keeps up would have drifted by now, in projects. That
    /// backlog is a random walk, and this is a generous estimate of its standard deviation.
    double backlogDeviation() const;

private:
    /// One queue, with its servers merged into one. Time and work are counted in mean gaps between arrivals.
    struct PooledServer {
        double workScale = 0; ///< turns a work time into the time that this server needs for it
        double load = 0;
        double weight = 0; ///< of its innovations in the control variates
        double backlog = 0;
    };

    double m_arrivalRate;
    double m_gapVariance;                ///< in squared mean gaps
    std::vector<PooledServer> m_servers; ///< by queue
    std::size_t m_slowest = 0;           ///< the queue with the longest relaxation time
    // The cap counts as one more queue, whose servers are its places and which gets all of a project's work.
    double m_capWorkScale;
    double m_capLoad = 0;
    double m_walkVariance = 0;
};

} // namespace dynpert
