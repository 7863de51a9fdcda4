#include "core/optimize/proof/variance_bound.h"

#include "core/chain/moments.h"
#include "core/network/decomposition.h"

#include <algorithm>
#include <cmath>

namespace dynpert {
namespace {

/// A larger part is solved only once all its levels are fixed.
constexpr std::size_t mostStatesOfEnumeratedPart = 2000;
constexpr double mostChoicesOfEnumeratedPart = 1000;
constexpr std::size_t mostCachedVariances = 200'000;

/// Steps `choice` to the next one in `domain`, like an odometer. Returns false after the last.
bool advanceChoice(LevelChoice& choice, const Domain& domain)
{
    for (std::size_t i = 0; i < choice.size(); ++i) {
        if (choice[i] < domain[i].high) {
            ++choice[i];
            return true;
        }
        choice[i] = domain[i].low;
    }
    return false;
}

} // namespace

VarianceBounds::VarianceBounds(const Levels& levels, const AdjacencyLists& predecessors)
    : m_levels(levels), m_partOf(predecessors.size())
{
    const Subnetwork whole = decompose(predecessors);
    const auto parts = whole.kind == Subnetwork::Kind::Serial ? std::span(whole.parts) : std::span(&whole, 1);
    for (const Subnetwork& part : parts) {
        SerialPart serial{part.activities, {inSeries({&part}, predecessors)}};
        for (const int a : part.activities) {
            serial.shape.phases.push_back(levels.laws[levels.domain[a].low].phases);
            m_partOf[a] = m_parts.size();
        }
        if (part.activities.size() == 1) {
            serial.mostChoices = unlimited;
        } else if (ActiveSets::enumerate(serial.shape, mostStatesOfEnumeratedPart, {})) {
            // Enumerating a part pays only as far as the choices outside it then reuse the work. Each
            // activity outside is taken to have two.
            const double choicesOutside = std::exp2(predecessors.size() - part.activities.size());
            serial.mostChoices = std::min(mostChoicesOfEnumeratedPart, choicesOutside);
        }
        m_parts.push_back(std::move(serial));
    }
}

bool VarianceBounds::isEnumerable(std::size_t activity, const Domain& domain) const
{
    const SerialPart& part = m_parts[m_partOf[activity]];
    double choices = 1;
    for (const int a : part.activities)
        choices *= domain[a].high - domain[a].low + 1;
    return choices <= part.mostChoices;
}

double VarianceBounds::varianceOf(SerialPart& part, const LevelChoice& partChoice, const Control& control)
{
    if (partChoice.size() == 1)
        return m_levels.laws[partChoice.front()].variance();
    if (const auto known = part.variances.find(partChoice); known != part.variances.end())
        return known->second;
    if (!part.chain)
        part.chain = std::make_unique<Chain>(
            part.shape, *ActiveSets::enumerate(part.shape, UINT32_MAX, control), control);
    if (part.variances.size() > mostCachedVariances)
        part.variances.clear();
    const double variance = Moments(*part.chain, m_levels.lawsOf(partChoice)).variance();
    part.variances.emplace(partChoice, variance);
    return variance;
}

/// A level's term is the part's variance when that level alone replaces the chosen one. The constant is then
/// the highest at which the bound stays below the variance of every choice.
void VarianceBounds::addPart(SerialPart& part, const Domain& domain, const LevelChoice& choice,
                             SeparableBound& bound, const Control& control)
{
    const Domain partDomain = picked(domain, part.activities);
    LevelChoice partChoice = picked(choice, part.activities);
    for (std::size_t i = 0; i < partChoice.size(); ++i) {
        const int chosenLevel = partChoice[i];
        for (int level = partDomain[i].low; level <= partDomain[i].high; ++level) {
            partChoice[i] = level;
            bound.terms[level] = varianceOf(part, partChoice, control);
        }
        partChoice[i] = chosenLevel;
    }

    for (std::size_t i = 0; i < partChoice.size(); ++i)
        partChoice[i] = partDomain[i].low;
    double leastGap = unlimited;
    do {
        leastGap =
            std::min(leastGap, varianceOf(part, partChoice, control) - sumOver(partChoice, bound.terms));
    } while (advanceChoice(partChoice, partDomain));
    bound.constant += leastGap;
}

SeparableBound VarianceBounds::within(const Domain& domain, const LevelChoice& choice, const Control& control)
{
    SeparableBound bound{.objective = Objective::Variance,
                         .terms = std::vector<double>(m_levels.laws.size())};
    for (SerialPart& part : m_parts) {
        if (!part.activities.empty() && isEnumerable(part.activities.front(), domain))
            addPart(part, domain, choice, bound, control);
    }
    return bound;
}

} // namespace dynpert
