#include "core/model/baseline.h"
#include "core/model/copying.h"
#include "core/model/edits.h"
#include "core/model/removal.h"
#include "core/model/response.h"
#include "support/projects.h"
#include "support/suite.h"

using namespace dynpert;
using namespace dynpert::test;

namespace {

using LinkSet = std::set<Link>;

LinkSet linksIn(const Project& project)
{
    LinkSet links;
    for (const Activity& activity : project.activities) {
        for (const std::string& before : activity.after)
            links.insert({before, activity.id});
    }
    return links;
}

/// The transitive closure, by brute force.
LinkSet orderOf(LinkSet links)
{
    for (std::size_t known = 0; known != links.size();) {
        known = links.size();
        for (const Link& first : links) {
            for (const Link& second : links) {
                if (first.to == second.from)
                    links.insert({first.from, second.to});
            }
        }
    }
    return links;
}

bool hasCycle(const LinkSet& links)
{
    return std::ranges::any_of(orderOf(links), [](const Link& link) { return link.from == link.to; });
}

Project chainOf(int size)
{
    Project project;
    for (int i = 1; i <= size; ++i) {
        addActivity(project, Position{100.0 * i, 0});
        addLink(project, {std::to_string(i - 1), std::to_string(i)});
    }
    return project;
}

} // namespace

class EditsTest : public QObject {
    Q_OBJECT

private slots:
    void linksAreRefusedExactlyWhenTheyRepeatOrCloseACycle()
    {
        std::mt19937 random(1);
        Project project = randomProject(random, AdjacencyLists(8));
        for (int round = 0; round < 150; ++round) {
            const Link link{std::to_string(1 + random() % 8), std::to_string(1 + random() % 8)};
            const LinkSet before = linksIn(project);
            LinkSet wanted = before;
            const bool isSound = wanted.insert(link).second && !hasCycle(wanted);
            QCOMPARE(linkObstacle(project, link).has_value(), !isSound);
            QCOMPARE(addLink(project, link), isSound);
            QCOMPARE(linksIn(project), isSound ? wanted : before);
            if (round % 3 == 0)
                removeLink(project, link);
        }
    }

    void bridgingKeepsTheOrderWithNoSpareLink()
    {
        std::mt19937 random(2);
        int bridges = 0;
        for (int round = 0; round < 100; ++round) {
            Project project = randomProject(random, randomLinks(random, 9, 0.3));
            const Ids gone{std::to_string(1 + random() % 9), std::to_string(1 + random() % 9),
                           std::to_string(1 + random() % 9)};
            const auto touchesGone = [&](const Link& link) {
                return gone.contains(link.from) || gone.contains(link.to);
            };
            LinkSet kept = linksIn(project);
            LinkSet order = orderOf(kept);
            std::erase_if(kept, touchesGone);
            std::erase_if(order, touchesGone);

            Project cut = project;
            removeActivities(cut, gone, Bridging::None);
            QCOMPARE(linksIn(cut), kept);
            removeActivities(project, gone, Bridging::KeepOrder);
            QCOMPARE(project.activities.size(), 9 - gone.size());
            QCOMPARE(orderOf(linksIn(project)), order);
            for (const Link& link : linksIn(project)) {
                if (kept.contains(link))
                    continue;
                LinkSet without = linksIn(project);
                without.erase(link);
                QVERIFY(!orderOf(without).contains(link));
                ++bridges;
            }
        }
        QVERIFY(bridges > 20);
    }

    void insertingAndRelinkingAreAllOrNothing()
    {
        Project project = chainOf(4);
        const Project before = project;
        QVERIFY(!insertIntoLink(project, "4", {"1", "2"}));
        QVERIFY(!insertIntoLink(project, "4", {"1", "3"}));
        QVERIFY(!relink(project, {"3", "4"}, {"3", "1"}));
        QVERIFY(project == before);

        QVERIFY(insertIntoLink(project, addActivity(project), {"1", "2"}));
        QVERIFY(relink(project, {"3", "4"}, {"4", "3"}));
        QCOMPARE(linksIn(project), (LinkSet{{"1", "5"}, {"5", "2"}, {"2", "3"}, {"4", "3"}}));
    }

    void aFreshIdIsNeitherAGhostNorTheEndOfABrokenLink()
    {
        Project project = chainOf(3);
        pinBaseline(project);
        removeActivities(project, {"3"}, Bridging::None);
        QCOMPARE(freshId(project), "4");
        project.activities[0].after = {"7", "123456789012345678901234567890"};
        QCOMPARE(freshId(project), "8");
    }

    void aNewActivityIsStableAtAnyArrivalRate()
    {
        for (const Mode mode : {Mode::Servers, Mode::Speed}) {
            for (const double rate : {1e-6, 0.03, 1.0, 12.0, 5e4}) {
                Project project{.mode = mode, .arrivalRate = rate};
                addActivity(project);
                const AllocationResponse response(project, project.activities[0]);
                QVERIFY(response.isStable(response.current()));
                QVERIFY(response.station(response.current()).load() <= 0.5);
            }
        }
    }

    void theLimitOfActivitiesHolds()
    {
        Project project;
        project.activities.resize(limits::activities - 1);
        QVERIFY(refusalOf([&] { paste(project, chainOf(2)); }).contains(u"10,000"));
        addActivity(project);
        QVERIFY(refusalOf([&] { addActivity(project); }).contains(u"10,000"));
        QCOMPARE(project.activities.size(), limits::activities);
    }

    void anotherIdIsTheSameActivity()
    {
        Project project = chainOf(3);
        pinBaseline(project);
        changeId(project, "2", "paint");
        QCOMPARE(linksIn(project), (LinkSet{{"1", "paint"}, {"paint", "3"}}));
        QVERIFY(disruptionOf(project).empty());
        removeActivities(project, {"3"}, Bridging::None);
        for (const char* taken : {"", "paint", "3"})
            QVERIFY(!refusalOf([&] { changeId(project, "1", taken); }).isEmpty());
    }

    void aRestoredActivityClosesNoCycle()
    {
        Project project = chainOf(3);
        pinBaseline(project);
        const Project pinned = project;
        removeActivities(project, {"2"}, Bridging::None);
        Project turned = project;
        restoreActivity(project, "2");
        QVERIFY(project == pinned);

        addLink(turned, {"3", "1"});
        restoreActivity(turned, "2");
        QCOMPARE(linksIn(turned), (LinkSet{{"3", "1"}, {"1", "2"}}));
    }

    void pastingKeepsInnerLinksAndNumbersNames()
    {
        Project project = chainOf(3);
        project.activities[1].name = "Paint";
        project.activities[2].name = "Paint (2)";
        QCOMPARE(paste(project, excerpt(project, {"2", "3"}), {0, 50}), (std::vector<std::string>{"4", "5"}));
        QCOMPARE(linksIn(project), (LinkSet{{"1", "2"}, {"2", "3"}, {"4", "5"}}));
        QCOMPARE(project.activities[3].name, "Paint (3)");
        QCOMPARE(project.activities[4].name, "Paint (4)");
        QVERIFY(project.activities[3].position == (Position{200, 50}));
    }

    void pastingIntoTheOtherModeKeepsTheEntriesAside()
    {
        const Project copied = chainOf(1);
        Project project{.mode = Mode::Speed};
        paste(project, copied);
        QVERIFY(project.activities[0].terms == defaultTerms(project));
        QVERIFY(project.activities[0].otherMode == copied.activities[0].terms);
    }
};

TEST_SUITE(edits_test, EditsTest, QCoreApplication)
#include "edits_test.moc"
