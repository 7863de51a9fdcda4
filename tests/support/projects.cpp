#include "support/projects.h"

#include "core/io/project_file.h"
#include "core/io/wording.h"

#include <algorithm>
#include <numeric>

namespace dynpert::test {

QString dataPath(const QString& name)
{
    return QStringLiteral(DYNPERT_TEST_DATA "/") + name;
}

Project knownCase(const QString& name)
{
    return loadProject(dataPath("cases/" + name + ".dynpert")).project;
}

double uniform(std::mt19937& random, double low, double high)
{
    return std::uniform_real_distribution(low, high)(random);
}

AdjacencyLists randomLinks(std::mt19937& random, int size, double density)
{
    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::shuffle(order, random);
    AdjacencyLists predecessors(size);
    for (int later = 0; later < size; ++later) {
        for (int earlier = 0; earlier < later; ++earlier) {
            if (uniform(random, 0, 1) < density)
                predecessors[order[later]].push_back(order[earlier]);
        }
        std::ranges::sort(predecessors[order[later]]);
    }
    return predecessors;
}

Project randomProject(std::mt19937& random, const AdjacencyLists& predecessors, int choices)
{
    Project project{.arrivalRate = 4, .deadline = 1 + 0.6 * predecessors.size()};
    for (const std::vector<int>& before : predecessors) {
        Activity activity{.id = std::to_string(project.activities.size() + 1)};
        for (const int a : before)
            activity.after.push_back(std::to_string(a + 1));
        const double meanTime = std::round(uniform(random, 10, 80)) / 100;
        const double least = std::ceil(project.arrivalRate * meanTime / 0.92);
        activity.terms = {plainNumber(meanTime), plainNumber(std::round(uniform(random, 10, 30)) / 10) + "*x",
                          least, least, least + choices - 1};
        project.activities.push_back(activity);
    }
    return project;
}

QString refusalOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Refusal& refusal) {
        return translated(refusal.problems(), QLocale::c());
    }
    return {};
}

} // namespace dynpert::test
