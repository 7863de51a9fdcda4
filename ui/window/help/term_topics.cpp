#include "ui/window/help/topics.h"

#include <algorithm>
#include <iterator>

namespace dynpert::ui {
namespace {

std::vector<Topic> planningTerms()
{
    return {
        {"station",
         Topic::tr("Station and server"),
         Topic::tr("A server is a person, a crew or a machine that works on one project at a time. A "
                   "station is the servers that do an activity, together with the queue in front of "
                   "them. More servers shorten the queue, but not the work itself.\n"
                   "The sojourn time is a project's whole time at a station: the wait in the queue, plus "
                   "the work."),
         {"load", "stationModel", "stations"}},
        {"arrivals",
         Topic::tr("Arrival rate λ"),
         Topic::tr("The mean number of new projects in one unit of time. They arrive at random, "
                   "independently of each other."),
         {"load", "whatIf"}},
        {"load",
         Topic::tr("Load ρ"),
         Topic::tr("The share of the time that the servers are busy. It is the arrival rate times the "
                   "mean time, divided by the number of servers.\n"
                   "Queues grow steeply as the load nears 100%. At 100% or more the station is "
                   "overloaded, and its queue grows without end."),
         {"station", "arrivals"}},
        {"allocation",
         Topic::tr("Allocation x"),
         Topic::tr("How much resource an activity or a team has, which as a rule is its number of "
                   "servers. All of these amounts together are also called the allocation.\n"
                   "If you leave the box empty, DynPERT uses the least amount that keeps up with the "
                   "arrivals."),
         {"mode", "budget", "proposal"}},
        {"mode",
         Topic::tr("Servers or speed"),
         Topic::tr("The mode says what an allocation x buys. As a rule it buys servers, and x is their "
                   "number.\n"
                   "In the other mode it buys speed. The number of servers is then fixed, and x is "
                   "something divisible, such as money, that makes them faster. Enter the mean time as a "
                   "formula in x, such as 4/x."),
         {"allocation", "formula"}},
        {"budget",
         Topic::tr("Budget"),
         Topic::tr("The most resource that all activities and teams may have together, such as the total "
                   "number of people. It does not limit the cost. To limit the cost, set a goal for it."),
         {"allocation", "goal"}},
        {"deadline",
         Topic::tr("Deadline and on time"),
         Topic::tr("The deadline is the time that a project may take, counted from its arrival. A "
                   "project is on time if its last activity ends within the deadline. The figure “On "
                   "time” is the share of projects for which that is so."),
         {"completion", "percentile"}},
        {"formula",
         Topic::tr("Formula"),
         Topic::tr("A cost or a mean time in terms of the allocation x, such as 2x + 1. It may use the "
                   "four operations, powers, brackets, exp, log, sqrt, min and max."),
         {"allocation", "mode"}},
        {"milestone",
         Topic::tr("Milestone"),
         Topic::tr("An activity with a mean time of 0, which marks a point in the project. It needs no "
                   "resource. Its successors can start as soon as all its predecessors are done."),
         {"network"}},
        {"estimate",
         Topic::tr("Three-point estimate"),
         Topic::tr("An optimistic, a most likely and a pessimistic work time, from which the mean time "
                   "and the variation follow."),
         {"variation"}},
    };
}

std::vector<Topic> goalTerms()
{
    return {
        {"goal",
         Topic::tr("Goal and weight"),
         Topic::tr("The goal b is the value that you would like an objective to have. Where not all "
                   "goals can be met, the weight c says how far this one may give way, compared with the "
                   "others. A goal with twice the weight may be missed by twice as much, in its own "
                   "unit.\n"
                   "So a smaller weight is stricter. A weight of 0 is a hard limit, which may not be "
                   "missed at all."),
         {"shortfall", "goals"}},
        {"shortfall",
         Topic::tr("Shortfall z"),
         Topic::tr("The score by which allocations are compared. For each goal, take the amount by which "
                   "it is missed, and divide it by that goal's share of all the weights. The largest "
                   "result is z. The optimiser makes z as small as it can. At 0 or below, every goal is "
                   "met.\n"
                   "The binding goal is the one that is missed by most, for its weight. Ease that goal, "
                   "and the others may improve."),
         {"goal", "proposal"}},
        {"proposal",
         Topic::tr("Proposal"),
         Topic::tr("The allocation with the smallest z that the optimiser has found. It changes nothing "
                   "until you apply it. The words beside z say how sure it is.\n"
                   "Proven best: no other allocation can have a smaller z.\n"
                   "Settled: on the real queues, no allocation tried is better by more than 1% of the "
                   "mean, 3% of the variance and half a percentage point on time.\n"
                   "Converged: no small change improves it, but a very different allocation might.\n"
                   "Best found: the search could not finish, so a better allocation may exist."),
         {"shortfall", "simulation"}},
        {"baseline",
         Topic::tr("Baseline"),
         Topic::tr("The network and its allocation as they were when you pinned them. Later changes are "
                   "marked against it."),
         {"reallocation", "changeCost"}},
        {"changeCost",
         Topic::tr("Change cost"),
         Topic::tr("What it costs to move resources away from the baseline. Each unit that an activity "
                   "or a team gains or loses counts as much as its Change cost entry, which is 1 unless "
                   "you alter it. A new activity starts from 0 units. Deleting an activity costs "
                   "nothing."),
         {"baseline", "reallocation"}},
    };
}

std::vector<Topic> shopTerms()
{
    return {
        {"team",
         Topic::tr("Team"),
         Topic::tr("People or machines that do several activities, and share one queue. Each does one "
                   "activity of one project at a time. Sharing shortens the waits, since nobody idles "
                   "while another's work queues.\n"
                   "A new team starts with the servers and the costs of its activities added up. From "
                   "then on the allocation and its cost are the team's."),
         {"teams", "load", "rule"}},
        {"wait",
         Topic::tr("Wait"),
         Topic::tr("An activity that takes time and needs nobody, such as curing, a delivery or an "
                   "approval. It has no queue. Its box is round on the right."),
         {"milestone"}},
        {"rework",
         Topic::tr("Chance and rework"),
         Topic::tr("An activity with a chance is needed by only that share of projects. The others skip "
                   "it.\n"
                   "An activity with rework is a check. Each time that it ends, it may send the project "
                   "back to an earlier activity, and all from there to the check is done again. To draw "
                   "rework, drag a link from the check back to that activity. Loops may lie within each "
                   "other, but may not cross."),
         {"load", "activity"}},
        {"kind",
         Topic::tr("Kind and priority"),
         Topic::tr("Projects of several kinds share one network. A kind may have its own deadline, and "
                   "at each activity its own mean time, cv and chance. A chance of 0 leaves the activity "
                   "out. A kind of higher priority goes first in every queue, but interrupts no work."),
         {"kinds", "deadline"}},
        {"rule",
         Topic::tr("Rule"),
         Topic::tr("The rule decides which waiting work a free server takes next. It can pick the work "
                   "that came first, the oldest project, the earliest deadline, the least slack, or the "
                   "shortest work. Slack is the time left until the deadline, less the work still ahead.\n"
                   "Work of a higher priority always goes first, whatever the rule."),
         {"whatIf", "kind"}},
        {"cap",
         Topic::tr("Cap"),
         Topic::tr("The largest number of projects that may be in process at once. Further projects wait "
                   "outside, in order of priority and then of arrival. That wait counts in their "
                   "completion time.\n"
                   "If the cap is too low, people stand idle while the line outside grows without end. "
                   "That can happen although every load is below 100%."),
         {"whatIf", "load"}},
    };
}

std::vector<Topic> modelTerms()
{
    return {
        {"variance",
         Topic::tr("Variance"),
         Topic::tr("How widely completion times spread round their mean, in units of time squared. Less "
                   "means more predictable."),
         {"percentile"}},
        {"percentile",
         Topic::tr("Percentile"),
         Topic::tr("P80 is the time within which 80% of projects are done. P50 is the median."),
         {"completion"}},
        {"variation",
         Topic::tr("Variation cv"),
         Topic::tr("How much a work time varies from one project to the next. The cv is the standard "
                   "deviation of that time, divided by its mean. A cv of 0 is a fixed time, 0.3 is "
                   "fairly regular work, and 1 is very irregular (exponential) work.\n"
                   "The real queues use the cv, but the Markov chain always assumes 1. So entering "
                   "another cv moves the project to the real queues."),
         {"simulation", "estimate"}},
        {"criticality",
         Topic::tr("Criticality"),
         Topic::tr("The share of projects whose longest path runs through an activity. The longest path, "
                   "counting both queues and work, decides when a project ends. Since times vary, it is "
                   "not the same path in every project. Speeding up an activity with a low criticality "
                   "gains little."),
         {"stations", "network"}},
        {"stationModel",
         Topic::tr("Station model and phases"),
         Topic::tr("The sojourn time at a station with several servers is made of two exponential "
                   "phases. The exact model gives its true distribution. The two-phase model is the "
                   "paper's approximation, and is poor at low load."),
         {"station", "stations"}},
        {"chain",
         Topic::tr("Markov chain"),
         Topic::tr("The paper's model, which follows one project through the network by formulas. A "
                   "state of the chain says which activities are under way, and the matrix Q holds the "
                   "rates at which states follow each other.\n"
                   "The chain assumes that all work has a cv of 1, and that the stations' queues do not "
                   "affect each other. It overstates the mean time where work is more regular than that, "
                   "or where busy stations work in parallel. It understates it where work is more "
                   "irregular."),
         {"states", "method", "simulation"}},
        {"dormant",
         Topic::tr("Active and dormant"),
         Topic::tr("An activity is active while the project is in its queue or is being worked on there. "
                   "It is dormant when it is done, but one of its successors cannot start yet because "
                   "that successor still waits for another activity. A star marks a dormant activity."),
         {"states", "cut"}},
        {"cut",
         Topic::tr("Cut"),
         Topic::tr("A cut is a line across the AoA network that separates its start from its end. It is "
                   "uniformly directed if every arc crosses the line forward. The activities on those "
                   "arcs can be under way together.\n"
                   "Each of them is either active or dormant. Every such combination that can really "
                   "occur is one state of the Markov chain."),
         {"arcs", "dormant"}},
        {"method",
         Topic::tr("Method"),
         Topic::tr("How the figures of the Markov chain are worked out. The status bar names the method "
                   "in use.\n"
                   "Exact solves the chain's equations. It is exact for the chain, whose assumptions may "
                   "still not fit your shop.\n"
                   "Sampled estimates the same figures from random draws, with 95% intervals. It is used "
                   "where the chain is too large to solve.\n"
                   "The Euler scheme is the paper's own method, in steps of time. It is for comparison "
                   "with published figures."),
         {"chain", "simulation"}},
        {"simulation",
         Topic::tr("Real queues"),
         Topic::tr("The second model, which the toolbar offers beside the Markov chain. It simulates the "
                   "queues themselves, without the chain's assumptions. Choose it where work times are "
                   "not exponential, or where busy stations work in parallel.\n"
                   "Every figure and the proposal then come from the simulation. ± gives a 95% interval, "
                   "which narrows as the simulation goes on."),
         {"chain", "variation", "proposal"}},
    };
}

} // namespace

std::vector<Topic> termTopics()
{
    std::vector<Topic> topics = planningTerms();
    std::ranges::move(goalTerms(), std::back_inserter(topics));
    std::ranges::move(shopTerms(), std::back_inserter(topics));
    std::ranges::move(modelTerms(), std::back_inserter(topics));
    return topics;
}

} // namespace dynpert::ui
