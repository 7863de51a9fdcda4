#include "core/optimize/proof/variance_bound.h"

#include "core/chain/moments.h"
#include "core/network/decomposition.h"

#include <algorithm>
#include <cmath>

namespace dynpert {

VarianceBounds::VarianceBounds(const Levels& levels, const Links& predecessors)
    : m_levels(levels), m_partOf(predecessors.size())
{
    const Part whole = decompose(predecessors);
    for (const Part& part :
         whole.kind == Part::Kind::Serial ? std::span(whole.parts) : std::span(&whole, 1)) {
        SerialPart serial{part.activities, {inSeries({&part}, predecessors)}};
        for (const int a : part.activities) {
            serial.shape.phases.push_back(levels.laws[levels.all[a].low].phases);
            m_partOf[a] = m_parts.size();
        }
        // Trying a part out pays only as far as other parts' choices then reuse the work.
        if (part.activities.size() == 1)
            serial.mostChoices = unlimited;
        else if (ActiveSets::enumerate(serial.shape, 2000, {}))
            serial.mostChoices = std::min(1000.0, std::exp2(predecessors.size() - part.activities.size()));
        m_parts.push_back(std::move(serial));
    }
}

bool VarianceBounds::isLeftOut(std::size_t activity, const Domain& domain) const
{
    const SerialPart& part = m_parts[m_partOf[activity]];
    double choices = 1;
    for (const int a : part.activities)
        choices *= domain[a].high - domain[a].low + 1;
    return choices > part.mostChoices;
}

double VarianceBounds::variance(SerialPart& part, const Choice& choice, const Control& control)
{
    if (choice.size() == 1)
        return m_levels.laws[choice.front()].variance();
    if (const auto known = part.variances.find(choice); known != part.variances.end())
        return known->second;
    if (!part.chain)
        part.chain = std::make_unique<Chain>(
            part.shape, *ActiveSets::enumerate(part.shape, UINT32_MAX, control), control);
    if (part.variances.size() > 200'000)
        part.variances.clear();
    return part.variances[choice] = Moments(*part.chain, m_levels.lawsOf(choice)).variance();
}

/// Each level's term is its effect alone. The constant is the most that leaves all choices above the bound.
void VarianceBounds::addPart(SerialPart& part, const Domain& domain, const Choice& choice, Bound& bound,
                             const Control& control)
{
    Choice tried;
    for (const int a : part.activities)
        tried.push_back(choice[a]);
    for (std::size_t i = 0; i < tried.size(); ++i) {
        const int a = part.activities[i];
        for (tried[i] = domain[a].low; tried[i] <= domain[a].high; ++tried[i])
            bound.terms[tried[i]] = variance(part, tried, control);
        tried[i] = choice[a];
    }
    for (std::size_t i = 0; i < tried.size(); ++i)
        tried[i] = domain[part.activities[i]].low;
    double least = unlimited;
    for (std::size_t carry = 0; carry < tried.size();) {
        least = std::min(least, variance(part, tried, control) - sumOver(tried, bound.terms));
        for (carry = 0; carry < tried.size() && ++tried[carry] > domain[part.activities[carry]].high; ++carry)
            tried[carry] = domain[part.activities[carry]].low;
    }
    bound.constant += least;
}

Bound VarianceBounds::within(const Domain& domain, const Choice& choice, const Control& control)
{
    Bound bound{Objective::Variance, 0, std::vector<double>(m_levels.laws.size())};
    for (SerialPart& part : m_parts) {
        if (!part.activities.empty() && !isLeftOut(part.activities.front(), domain))
            addPart(part, domain, choice, bound, control);
    }
    return bound;
}

} // namespace dynpert
