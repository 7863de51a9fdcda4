#include "core/simulate/events/backlog_problem.h"

#include "core/model/overload.h"
#include "core/support/rounding.h"

namespace dynpert {
namespace {

Problem capProblem(const Project& project, const Routing& routing, const BacklogGrows& growth,
                   std::optional<double> enough)
{
    const bool isSeenToFallShort = growth.throughput > 0 && growth.throughput < routing.arrivalRate;
    const Message finding =
        isSeenToFallShort
            ? Message::tr("The cap of %1 cannot keep up: about %2 projects get through in a unit of time, "
                          "and %3 arrive")
            : Message::tr("The cap of %1 hardly keeps up with %3 arrivals in a unit of time");
    const Message advice =
        enough ? Message::tr("the line outside keeps growing. Raise the cap to %1 or more, or add %2.")
               : Message::tr("the line outside keeps growing. Remove the cap, or add %2.");
    return {Severity::NoAnswer,
            advice.arg(enough.value_or(0))
                .arg({serversWord(project)})
                .at(finding.arg(routing.cap)
                        .arg(toDigits(growth.throughput, 2, Rounding::Down))
                        .arg(routing.arrivalRate)),
            Field::Cap,
            {},
            Mend{enough ? Message::tr("Raise the cap to %1").arg(*enough) : Message::tr("Remove the cap"),
                 [enough](Project& mended) { mended.cap = enough; }}};
}

} // namespace

Problem backlogProblem(const Model& model, const Routing& routing, const Shop& shop,
                       const BacklogGrows& growth, std::optional<double> enoughCap)
{
    if (!growth.queue)
        return capProblem(model.project(), routing, growth, enoughCap);
    const std::size_t activity = routing.queues[*growth.queue].front();
    const std::size_t holder = serverHolderOf(model.staffing(), activity);
    Problem problem{
        Severity::NoAnswer,
        Message::tr("The backlog at “%1” keeps growing, though its load is only %2%: the rule or "
                    "the priorities leave teams idle in turn, and then swamp them. Choose another "
                    "rule, even out the priorities, or add %3.")
            .arg(holderLabel(model.project(), holder))
            .arg(toDigits(100 * shop.stations[activity].load(), 3))
            .arg({serversWord(model.project())}),
        Field::Rule};
    if (routing.rule != Rule::OldestProject)
        problem.mend = Mend{Message::tr("Serve the oldest project first"),
                            [](Project& mended) { mended.rule = Rule::OldestProject; }};
    return problem;
}

} // namespace dynpert
