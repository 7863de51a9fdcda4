#include "ui/window/help/topics.h"

#include <algorithm>
#include <iterator>

namespace dynpert::ui {
namespace {

std::vector<Topic> editorTopics()
{
    return {
        {"overview",
         Topic::tr("Getting started"),
         Topic::tr("DynPERT is for shops where similar jobs keep arriving, and queue for the same "
                   "people. It calls each job a project. It tells how long projects take, and where more "
                   "people would help most.\n"
                   "Draw or import the activities, enter the arrival rate and the deadline, and choose "
                   "Suggest Goals. Then move the goals' sliders until the proposal suits you, and apply "
                   "it. The manual that comes with DynPERT teaches each task step by step.\n"
                   "Every edit recomputes the figures. A dimmed figure is outdated. Tab moves between "
                   "controls, Alt with a digit goes to a tab, F11 lets the results fill the window, and "
                   "F1 explains the view that has the focus."),
         {"network", "project", "goals", "station", "allocation"}},
        {"network",
         Topic::tr("Network"),
         Topic::tr("Each box is an activity, with its allocation and a bar for its load. An arrow means "
                   "“must finish before”. 3→4 means that the proposal raises the allocation from 3 to 4.\n"
                   "Double-click empty space to add an activity. To link two activities, drag from the "
                   "edge of the first to the second. To insert an activity into a link, drop it on that "
                   "link. A right click offers the other commands.\n"
                   "Critical Paths lights the paths that most often decide when a project ends. You can "
                   "then hide the rest.\n"
                   "By keyboard: the arrows select, A adds an activity, S a successor and P a "
                   "predecessor, L links, and F2 renames."),
         {"allocation", "load", "criticality", "team", "wait", "rework", "milestone", "baseline"}},
        {"activities",
         Topic::tr("Activities"),
         Topic::tr("The same network as a table, with one activity to a row. Type in a cell to change "
                   "it, and click a column's title to sort by it. Cells can be copied to a spreadsheet, "
                   "and pasted from one."),
         {"activity", "formula"}},
        {"teams",
         Topic::tr("Teams"),
         Topic::tr("One team to a row, with its size, its cost and its bounds. Selecting a row selects "
                   "its activities. To make a team, select activities and type a name into Team in the "
                   "Activity panel."),
         {"team", "load", "formula"}},
        {"kinds",
         Topic::tr("Kinds"),
         Topic::tr("One kind of project to a row, with its share of the arrivals, its deadline and its "
                   "priority. The chooser beside the tabs shows the network and the curve for one kind. "
                   "While a kind is chosen, the mean times, cvs and chances that you enter apply to that "
                   "kind alone."),
         {"kind", "rule"}},
        {"project",
         Topic::tr("Project"),
         Topic::tr("The settings of the whole shop: how often projects arrive, their deadline, and the "
                   "budget. The mode says whether an allocation buys more servers or quicker work.\n"
                   "Enter all times in the same unit. The units are labels, so changing one converts no "
                   "figure."),
         {"arrivals", "deadline", "budget", "mode", "rule", "cap", "stationModel"}},
        {"activity",
         Topic::tr("Activity"),
         Topic::tr("The entries of the selected activity. Its mean time is the work on one project, "
                   "without any waiting. Its allocation x is the resource that it has now, such as a "
                   "number of servers. Its cost may be a formula in x. The optimiser proposes only "
                   "values of x within the bounds."),
         {"formula", "allocation", "team", "wait", "rework", "variation", "estimate", "changeCost"}},
        {"problems",
         Topic::tr("Problems"),
         Topic::tr("What is wrong with the project. While there is an error, no figures can be computed. "
                   "A warning does not stop them.\n"
                   "Click a row to go to the entry that it concerns. Where a row has a button, the "
                   "button mends the problem. A project with errors can still be saved."),
         {"load", "budget"}},
        {"goals",
         Topic::tr("Goals"),
         Topic::tr("Tick the objectives to pursue, and give each a goal and a weight. The proposal is "
                   "the allocation that comes closest to all of them. △ marks the current value, and ▲ "
                   "the proposal's.\n"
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
                   "Point at the plot, or press the arrow keys, to read it. Drag the deadline to move "
                   "it."),
         {"deadline", "percentile", "method", "simulation"}},
        {"arcs",
         Topic::tr("AoA network"),
         Topic::tr("The network with activities on arcs, between numbered events. A dashed arc is a "
                   "dummy: it takes no time, and only keeps the order. Choose a cut to see which "
                   "activities can be under way together."),
         {"cut", "stationModel", "chain"}},
        {"states",
         Topic::tr("States"),
         Topic::tr("The states of the Markov chain, and the rates between them. In (1,4*,6), activities "
                   "1 and 6 are active and 4 is dormant. Selecting a state marks its activities in the "
                   "network."),
         {"chain", "dormant", "cut"}},
        {"stations",
         Topic::tr("Stations"),
         Topic::tr("Where a project's time goes, according to the simulation. The bar splits the mean "
                   "completion time into work, queueing, waits, rework and time outside the cap.\n"
                   "The table has the load, waiting time, queue and criticality of each team and "
                   "activity. A high load with a long wait marks a bottleneck. The plot compares the two "
                   "station models for the selected activity."),
         {"station", "team", "load", "criticality", "stationModel"}},
        {"tradeoffs",
         Topic::tr("Trade-offs"),
         Topic::tr("What one objective costs in terms of another, such as how much time each extra sum "
                   "of money saves. Each point is an allocation that no other beats on both objectives. "
                   "Click a point to set goals that lead to it."),
         {"goal", "proposal"}},
        {"whatIf",
         Topic::tr("What if"),
         Topic::tr("Each page answers one question.\n"
                   "One unit: what would one server more, or one less, do at each station?\n"
                   "Arrival rate: how many projects can the current allocation take, and still be on "
                   "time?\n"
                   "Budget: how much resource does it take to keep a chosen share of projects on time?\n"
                   "Cap and Rule: would a limit on the projects in process, or another order of work, "
                   "help? Click a cap or a rule to adopt it."),
         {"arrivals", "budget", "deadline", "cap", "rule"}},
        {"reallocation",
         Topic::tr("Reallocation"),
         Topic::tr("What to move after the network has changed. Pin a baseline first, and then make the "
                   "change.\n"
                   "Four plans are compared. Baseline is the shop before the change. As it is leaves the "
                   "allocation alone. Reactive is the proposal, which weighs each move against its "
                   "change cost. Afresh is the best plan if moves cost nothing.\n"
                   "Accept plan adopts the reactive plan, and makes it the new baseline."),
         {"baseline", "changeCost"}},
        {"today",
         Topic::tr("Today"),
         Topic::tr("When the projects that are now in the shop will be done. The one least likely to be "
                   "on time comes first. Each bar runs from today to the P50, P80 and P95 finish, and "
                   "the upright line is the deadline.\n"
                   "Select a project to see its progress on the network. Each click on an activity there "
                   "moves it on: to in hand, to done, and back to not begun. Moving today's date forward "
                   "makes the projects older, but finishes nothing.\n"
                   "The page One more gives the date that you can promise for a new order. The page "
                   "Coming weeks shows how the queues will build up or clear."),
         {"records", "percentile", "simulation"}},
        {"records",
         Topic::tr("Records"),
         Topic::tr("Compares the model with what really happened. It reads a table of when each activity "
                   "of each project began and ended. The unfinished projects in that table become the "
                   "projects under way.\n"
                   "The page Curve lays the real completion times over the model's. The page Inputs sets "
                   "each measured figure beside the one that you entered, and changes nothing until you "
                   "take it over.\n"
                   "The page Waits shows where projects wait longer than the queues can explain. More "
                   "people will not shorten such a wait. You can add it to the network as a wait "
                   "activity."),
         {"today", "wait", "variation"}},
    };
}

} // namespace

std::vector<Topic> viewTopics()
{
    std::vector<Topic> topics = editorTopics();
    std::ranges::move(resultTopics(), std::back_inserter(topics));
    return topics;
}

} // namespace dynpert::ui
