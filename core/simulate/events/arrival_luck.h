#pragma once

#include "core/simulate/tally.h"

#include <span>

namespace dynpert {

/// Tells how far the work that arrives departs from its mean. That gives the events their control variates,
/// and tells how long a backlog may get by chance.
///
/// The sweep's ShadowQueue needs Poisson arrivals and three moments of the work. These controls need only its
/// mean, so they hold under kinds, rework and any arrivals. Each project brings a queue a surprise: its work
/// there, less what the load explains of the gap that follows. A surprise has mean 0 whatever came before. So
/// it still has when it is weighted by how much it will matter, which is by the backlog that it meets: a
/// martingale control (Henderson and Glynn, 2002). The backlog is that of one server with the queue's whole
/// capacity.
class ArrivalLuck {
public:
    ArrivalLuck(const Routing& routing, const Shop& shop);

    /// Takes the next project, as EventSimulation tells of it. Adds to the controls of `tally`, unless it is
    /// null.
    void add(std::span<const double> workByQueue, double gap, Tally* tally);

    /// The standard deviation of a backlog that neither grows nor shrinks on average, in projects.
    double backlogDeviation() const;

private:
    struct Shadow {
        double perWork = 0; ///< turns work into mean gaps at the queue's whole capacity
        double load = 0;
        double weight = 0;
        double backlog = 0;
    };

    double m_arrivalRate;
    double m_gapVariance;          ///< in mean gaps
    std::vector<Shadow> m_shadows; ///< by queue
    std::size_t m_slowest = 0;
    double m_perWorkInCap;      ///< as perWork, with the cap's places as the servers
    double m_meanWorkInCap = 0; ///< of a project, in that unit
    double m_squaredSurprises = 0;
};

} // namespace dynpert
