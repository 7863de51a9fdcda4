#include "support/shops.h"

#include "core/io/project_file.h"
#include "core/model/flow_edits.h"
#include "core/model/staffing.h"
#include "support/projects.h"

namespace dynpert::test {
namespace {

bool oneIn(std::mt19937& random, unsigned count)
{
    return random() % count == 0;
}

void giveWork(std::mt19937& random, const Project& project, bool fixedTimes, Activity& activity)
{
    const auto time = [&] { return roundTripNumber(static_cast<double>(1 + random() % 6) / 4); };
    const auto cv = [&] { return fixedTimes ? 0 : std::array{0.3, 0.7, 1.0, 1.4}[random() % 4]; };
    activity.terms = {.meanTime = oneIn(random, 10) ? "0" : time()};
    activity.cv = cv();
    activity.chance = oneIn(random, 4) ? 0.6 : 1;
    activity.isWait = oneIn(random, 7);
    if (!activity.isWait && !oneIn(random, 6))
        activity.team = project.teams[random() % project.teams.size()].id;
    for (const Kind& kind : project.kinds) {
        if (oneIn(random, 3))
            activity.byKind[kind.id] = {.meanTime = time(), .cv = cv()};
        else if (oneIn(random, 8))
            activity.byKind[kind.id] = {.chance = 0};
    }
}

void staffFor(double load, Project& project)
{
    const Staffing staffing(project);
    const auto enough = [load](const Station& station) {
        return std::max(1.0, std::ceil(station.ownDemand().busy / load));
    };
    Allocation allocation = staffing.current();
    for (std::size_t holder = 0; holder < allocation.size(); ++holder) {
        if (staffing.response(holder)->takesResource())
            allocation[holder] = enough(staffing.response(holder)->station(1));
    }
    setAllocation(project, allocation);
}

} // namespace

Project randomShop(std::mt19937& random, double load, bool fixedTimes)
{
    Project project = randomProject(random, randomLinks(random, 4 + static_cast<int>(random() % 5), 0.45));
    project = {
        .timeModel = TimeModel::Queues, .arrivalRate = 2, .deadline = 8, .activities = project.activities};
    project.arrivalCv = fixedTimes ? 0 : std::array{1.0, 1.0, 0.4, 1.3}[random() % 4];
    project.rule = allRules[random() % allRules.size()];
    const std::size_t teamCount = 2 + random() % 2;
    while (project.teams.size() < teamCount)
        project.teams.push_back({.id = "T" + std::to_string(project.teams.size() + 1)});
    const std::size_t kindCount = random() % 4;
    while (project.kinds.size() < kindCount) {
        project.kinds.push_back({.id = "K" + std::to_string(project.kinds.size() + 1),
                                 .share = static_cast<double>(1 + random() % 3),
                                 .deadline = static_cast<double>(5 + random() % 6),
                                 .priority = static_cast<double>(random() % 2)});
    }
    for (Activity& activity : project.activities)
        giveWork(random, project, fixedTimes, activity);
    const auto anyId = [&] { return project.activities[random() % project.activities.size()].id; };
    for (int attempt = 0; attempt < 5; ++attempt) {
        const std::string check = anyId();
        if (const Link back{check, anyId()}; !reworkObstacle(project, back)) {
            setRework(project, back);
            findById(project.activities, check)->rework->chance = 0.2;
        }
    }
    staffFor(load, project);
    return project;
}

Project shopFrom(const char* keys)
{
    return parseProject(R"({"format": "dynpert", "version": 2, "model": "queues", )" + QByteArray(keys) + '}')
        .project;
}

} // namespace dynpert::test
