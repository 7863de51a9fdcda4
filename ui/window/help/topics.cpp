#include "ui/window/help/topics.h"

namespace dynpert::ui {
namespace {

std::vector<Topic> editorTopics()
{
    return {
        {"overview",
         Topic::tr("Getting started"),
         Topic::tr(
             "Projects of one kind keep arriving, and queue for the same stations. DynPERT tells how long "
             "they take, and where resources do most good.\n"
             "Draw or import the activities, enter the arrival rate and the deadline, and choose "
             "Suggest Goals. Then move the goals' sliders until the proposal suits you, and apply it.\n"
             "Every edit recomputes the figures; a dimmed one is outdated. Tab moves between controls, "
             "Alt with a digit goes to a tab, and F1 explains the view that has the focus."),
         {"network", "project", "goals", "station", "allocation"}},
        {"network",
         Topic::tr("Network"),
         Topic::tr(
             "Each box is an activity, with its allocation and a bar for its load. An arrow means “must "
             "finish before”. 3→4 means that the proposal raises the allocation from 3 to 4.\n"
             "Double-click empty space to add an activity. Drag from its edge to another to link them, "
             "and drop it on a link to insert it there. A right click offers the rest.\n"
             "By keyboard: the arrows select, A adds an activity, S a successor and P a predecessor, L "
             "links, and F2 renames."),
         {"allocation", "load", "team", "wait", "rework", "milestone", "baseline"}},
        {"activities",
         Topic::tr("Activities"),
         Topic::tr(
             "The same network as a table, with one activity to a row. Type in a cell to change it. Cells "
             "can be copied to a spreadsheet, and pasted from one."),
         {"activity", "formula"}},
        {"teams",
         Topic::tr("Teams"),
         Topic::tr("One team to a row, with its size, its cost and its bounds. Selecting a row selects its "
                   "activities. To make a team, select activities and type a name into Team in the Activity "
                   "panel."),
         {"team", "load", "formula"}},
        {"kinds",
         Topic::tr("Kinds"),
         Topic::tr("One kind of project to a row, with its share of the arrivals, its deadline and its "
                   "priority. The chooser beside the tabs shows the network and the curve for one kind. "
                   "While one is chosen, the mean times, cvs and chances that you enter are its own."),
         {"kind", "rule"}},
        {"project",
         Topic::tr("Project"),
         Topic::tr(
             "What holds for all activities: how often projects arrive, their deadline, the budget, and "
             "what the resource buys. Use one unit of time throughout."),
         {"arrivals", "deadline", "budget", "mode", "rule", "cap", "stationModel"}},
        {"activity",
         Topic::tr("Activity"),
         Topic::tr(
             "The selected activity. Its mean time is the work on one project, without waiting. Its cost "
             "may depend on its allocation x, which the optimiser keeps between the bounds."),
         {"formula", "allocation", "team", "wait", "rework", "variation", "estimate", "changeCost"}},
        {"problems",
         Topic::tr("Problems"),
         Topic::tr(
             "An error stops the figures; a warning does not. Choose a row to go to its place. A project "
             "with errors can still be saved."),
         {"load", "budget"}},
        {"goals",
         Topic::tr("Goals"),
         Topic::tr("Tick the objectives to pursue, and give each a goal and a weight. The proposal is the "
                   "allocation that comes closest to all of them. △ marks the current value, and ▲ the "
                   "proposal's.\n"
                   "The arrow beside Suggest goals asks for the cheapest plan that is on time, or the "
                   "quickest plan for a cost.\n"
                   "Nothing changes until you apply the proposal, and that can be undone."),
         {"goal", "shortfall", "proposal", "variance"}},
    };
}

std::vector<Topic> resultTopics()
{
    return {
        {"completion",
         Topic::tr("Completion time"),
         Topic::tr("The share of projects that are done within each time after their arrival. The solid "
                   "curve is the current allocation, the dashed one the proposal, and the dotted one the "
                   "current allocation on the other model.\n"
                   "Point at the plot, or press the arrow keys, to read it. Drag the deadline to move it."),
         {"deadline", "percentile", "method", "simulation"}},
        {"arcs",
         Topic::tr("AoA network"),
         Topic::tr(
             "The network with activities on arcs, between numbered events. A dashed arc is a dummy: it "
             "takes no time, and only keeps the order. Choose a cut to see which activities can be under "
             "way together."),
         {"cut", "stationModel", "chain"}},
        {"states",
         Topic::tr("States"),
         Topic::tr(
             "The states of the Markov chain, and the rates between them. In (1,4*,6), activities 1 and 6 "
             "are active and 4 is dormant. Selecting a state marks its activities in the network."),
         {"chain", "dormant", "cut"}},
        {"stations",
         Topic::tr("Stations"),
         Topic::tr("Where a project's time goes, from the simulation. The bar splits its mean time into "
                   "work, queueing, waits, rework and time outside the cap. The table has the load, waiting "
                   "time, queue and criticality of each team and activity. The plot compares the two station "
                   "models for the selected activity."),
         {"station", "team", "load", "criticality", "stationModel"}},
        {"tradeoffs",
         Topic::tr("Trade-offs"),
         Topic::tr("Each point is an allocation at which one of two objectives can improve only if the other "
                   "gets worse. Choosing a point sets goals that lead to it."),
         {"goal", "proposal"}},
        {"whatIf",
         Topic::tr("What if"),
         Topic::tr(
             "What one unit more or less does at each station, how many projects the current allocation "
             "can take, and what budget keeps a chosen share on time. Cap and Rule try each cap and each "
             "rule on the same projects, and a click on one adopts it."),
         {"arrivals", "budget", "deadline", "cap", "rule"}},
        {"reallocation",
         Topic::tr("Reallocation"),
         Topic::tr(
             "Pin a baseline, and then change the network. This view lists what to move. It compares the "
             "baseline, leaving things as they are, the reactive plan, which weighs the change cost, and "
             "planning afresh, which ignores it. Accepting the plan makes it the new baseline."),
         {"baseline", "changeCost"}},
        {"today",
         Topic::tr("Today"),
         Topic::tr("When will the projects in the shop be done? The list has the most endangered first. Each "
                   "bar runs to "
                   "the P50, P80 and P95 finish, and the upright line is the deadline.\n"
                   "Select a project to see its progress on the network. A click on an activity there sets "
                   "it in hand, "
                   "then done, and then to do again. Moving the date forward ages the projects.\n"
                   "One more gives the date that a new order can be promised for. Coming weeks shows how the "
                   "queues "
                   "build up or clear."),
         {"records", "percentile", "simulation"}},
        {"records",
         Topic::tr("Records"),
         Topic::tr("Read a table of project, activity, start and end. Its unfinished projects become those "
                   "under way, "
                   "and its completion times are laid over the model's.\n"
                   "Inputs sets what was measured beside what you entered, and changes nothing until you "
                   "take it over. "
                   "Waits shows where projects wait longer than the queues explain. More people will not "
                   "shorten such a "
                   "wait, and a wait activity can hold it."),
         {"today", "wait", "variation"}},
    };
}

std::vector<Topic> planningTerms()
{
    return {
        {"station",
         Topic::tr("Station and server"),
         Topic::tr(
             "Each activity is done at its own station, in order of arrival. A server is a crew, machine "
             "or person that works on one project at a time. The sojourn time is the wait plus the work."),
         {"load", "stationModel", "stations"}},
        {"arrivals",
         Topic::tr("Arrival rate λ"),
         Topic::tr(
             "The mean number of new projects in one unit of time. They arrive at random, independently "
             "of each other."),
         {"load", "whatIf"}},
        {"load",
         Topic::tr("Load ρ"),
         Topic::tr(
             "The share of time that a server is busy: the arrival rate times the mean time, divided by "
             "the servers. Waits grow steeply near 100%. From there on the station is overloaded, and its "
             "queue grows without end."),
         {"station", "arrivals"}},
        {"allocation",
         Topic::tr("Allocation x"),
         Topic::tr(
             "The resource that an activity gets. Left empty, it is the least at which the station keeps "
             "up with the arrivals."),
         {"mode", "budget", "proposal"}},
        {"mode",
         Topic::tr("Servers or speed"),
         Topic::tr("The resource is either a whole number of servers, or something divisible, such as money, "
                   "that makes a fixed number of servers faster. Then the mean time is a formula in x."),
         {"allocation", "formula"}},
        {"budget",
         Topic::tr("Budget"),
         Topic::tr("The most resource that all activities may get together. It limits the sum of the "
                   "allocations; to limit the cost, give that a goal."),
         {"allocation", "goal"}},
        {"deadline",
         Topic::tr("Deadline and on time"),
         Topic::tr("A project is on time if its last activity is done within the deadline, counted from its "
                   "arrival. The figure is the probability of that."),
         {"completion", "percentile"}},
        {"formula",
         Topic::tr("Formula"),
         Topic::tr("A cost or a mean time in terms of the allocation x, such as 2x + 1. It may use the four "
                   "operations, powers, brackets, exp, log, sqrt, min and max."),
         {"allocation", "mode"}},
        {"milestone",
         Topic::tr("Milestone"),
         Topic::tr("An activity with a mean time of 0. It takes no resource, and only passes on the order."),
         {"network"}},
        {"estimate",
         Topic::tr("Three-point estimate"),
         Topic::tr(
             "An optimistic, a most likely and a pessimistic work time, from which the mean time and the "
             "variation follow."),
         {"variation"}},
        {"goal",
         Topic::tr("Goal and weight"),
         Topic::tr(
             "The goal b is the value that you would like, and the weight c says how far it may give way. "
             "A smaller weight is stricter, and 0 is a hard limit. Only the ratios of the weights count."),
         {"shortfall", "goals"}},
        {"shortfall",
         Topic::tr("Shortfall z"),
         Topic::tr("The largest miss of any goal, divided by that goal's share of the weights. The optimiser "
                   "makes it as small as it can; below 0, every goal is beaten. A binding goal is one that "
                   "sets z."),
         {"goal", "proposal"}},
        {"proposal",
         Topic::tr("Proposal"),
         Topic::tr("The optimiser's allocation. It is called proven best only when no other can have a "
                   "smaller z. On the real queues it is called settled when no allocation tried is better by "
                   "more than 1% of the mean, 3% of the variance and half a point on time. Otherwise it is a "
                   "local optimum, or the best found in the time."),
         {"shortfall", "simulation"}},
        {"baseline",
         Topic::tr("Baseline"),
         Topic::tr(
             "The network and its allocation as they were when you pinned them. Later changes are marked "
             "against it."),
         {"reallocation", "changeCost"}},
        {"changeCost",
         Topic::tr("Change cost"),
         Topic::tr(
             "What it costs to leave the baseline: the units that each activity gains or loses, times its "
             "cost for each. A new activity starts from 0, and a deleted one costs nothing."),
         {"baseline", "reallocation"}},
    };
}

std::vector<Topic> shopTerms()
{
    return {
        {"team",
         Topic::tr("Team"),
         Topic::tr("People or machines that do several activities, and share one queue. Each does one "
                   "activity of one project at a time. Sharing shortens the waits, since nobody idles while "
                   "another's work queues.\n"
                   "A new team starts with the servers and the costs of its activities added up. From then "
                   "on the allocation and its cost are the team's."),
         {"teams", "load", "rule"}},
        {"wait",
         Topic::tr("Wait"),
         Topic::tr("An activity that takes time and needs nobody, such as curing, a delivery or an approval. "
                   "It has no queue. Its box is round on the right."),
         {"milestone"}},
        {"rework",
         Topic::tr("Chance and rework"),
         Topic::tr(
             "An activity with a chance is needed by only that share of projects. The others skip it.\n"
             "An activity with rework is a check. Each time that it ends, it may send the project back to an "
             "earlier activity, and all from there to the check is done again. To draw rework, drag a link "
             "from the check back to that activity. Loops may lie within each other, but may not cross."),
         {"load", "activity"}},
        {"kind",
         Topic::tr("Kind and priority"),
         Topic::tr("Projects of several kinds share one network. A kind may have its own deadline, and at "
                   "each activity its own mean time, cv and chance. A chance of 0 leaves the activity out. A "
                   "kind of higher priority goes first in every queue, but interrupts no work."),
         {"kinds", "deadline"}},
        {"rule",
         Topic::tr("Rule"),
         Topic::tr("Which waiting work a free server takes, among that of one priority: what came first, the "
                   "oldest project, the earliest deadline, the least slack, or the shortest work. Slack is "
                   "the time to the deadline, less the work still ahead."),
         {"whatIf", "kind"}},
        {"cap",
         Topic::tr("Cap"),
         Topic::tr("The most projects in process at once. The others wait outside, by priority and then by "
                   "arrival, and that wait counts in their time. Under too low a cap people idle while the "
                   "line outside grows without end, though every load is below 100%."),
         {"whatIf", "load"}},
    };
}

std::vector<Topic> modelTerms()
{
    return {
        {"variance",
         Topic::tr("Variance"),
         Topic::tr(
             "How widely completion times spread round their mean, in units of time squared. Less means "
             "more predictable."),
         {"percentile"}},
        {"percentile",
         Topic::tr("Percentile"),
         Topic::tr("P80 is the time within which 80% of projects are done. P50 is the median."),
         {"completion"}},
        {"variation",
         Topic::tr("Variation cv"),
         Topic::tr("The standard deviation of a work time, divided by its mean: 0 is a fixed time, and 1 an "
                   "exponential one. The real queues use it, and the chain always takes 1. So entering "
                   "another cv moves the project to the queues."),
         {"simulation", "estimate"}},
        {"criticality",
         Topic::tr("Criticality"),
         Topic::tr("The share of projects whose longest path runs through an activity."),
         {"stations"}},
        {"stationModel",
         Topic::tr("Station model and phases"),
         Topic::tr(
             "The sojourn time at a station with several servers is made of two exponential phases. The "
             "exact model gives its true distribution. The two-phase model is the paper's approximation, "
             "and is poor at low load."),
         {"station", "stations"}},
        {"chain",
         Topic::tr("Markov chain"),
         Topic::tr(
             "The model of one project's way through the network. A state says which activities are under "
             "way, and the matrix Q holds the rates between states. It takes the stations as independent, "
             "so it tends to overstate the mean time."),
         {"states", "method", "simulation"}},
        {"dormant",
         Topic::tr("Active and dormant"),
         Topic::tr(
             "An activity is active while the project waits or is worked on there. It is dormant, marked "
             "with a star, when it is done but a successor still waits for others."),
         {"states", "cut"}},
        {"cut",
         Topic::tr("Cut"),
         Topic::tr(
             "A uniformly directed cut is a set of arcs that parts the source from the sink, and that all "
             "point forward. Each admissible way to split it into active and dormant arcs is a state."),
         {"arcs", "dormant"}},
        {"method",
         Topic::tr("Method"),
         Topic::tr(
             "Exact means exact for the chain. Sampled figures estimate the same model where the chain is "
             "too large, with 95% intervals. The Euler scheme is the paper's time grid, for comparison "
             "with published figures. The status bar names the method in use."),
         {"chain", "simulation"}},
        {"simulation",
         Topic::tr("Real queues"),
         Topic::tr("The second model, which the toolbar offers beside the Markov chain. It simulates the "
                   "queues themselves, without the chain's assumptions. Choose it where work times are not "
                   "exponential, or where busy stations work in parallel.\n"
                   "Every figure and the proposal then come from the simulation. ± gives a 95% interval, "
                   "which narrows as the simulation goes on."),
         {"chain", "variation", "proposal"}},
    };
}

std::vector<Topic> joinedTopics(std::vector<Topic> first, const std::vector<Topic>& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

std::vector<Topic> viewTopics()
{
    return joinedTopics(editorTopics(), resultTopics());
}

std::vector<Topic> termTopics()
{
    return joinedTopics(joinedTopics(planningTerms(), shopTerms()), modelTerms());
}

} // namespace dynpert::ui
