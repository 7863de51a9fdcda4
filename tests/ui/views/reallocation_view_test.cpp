#include "core/model/baseline.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/canvas_driver.h"
#include "support/ui/desk.h"
#include "support/ui/settle.h"
#include "support/ui/tables.h"
#include "ui/views/reallocation/reallocation_view.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/plot/plot.h"
#include "ui/widgets/text/text.h"

#include <QApplication>
#include <QLabel>
#include <QPushButton>

namespace dynpert::test {

class ReallocationViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;
    std::optional<CanvasDriver> m_canvas;

    template <typename T>
    T& part(const char* name) const
    {
        return *m_desk->findChild<T*>(name);
    }

    [[nodiscard]] bool settled() const { return settle(m_desk->results); }

    [[nodiscard]] bool open(Project project)
    {
        m_desk = std::make_unique<Desk>(std::move(project));
        m_canvas.emplace(*m_desk->add<ui::NetworkView>());
        m_desk->add<ui::ReallocationView>()->setMinimumWidth(600);
        return m_desk->open() && settled();
    }

    [[nodiscard]] bool click(const char* button) const
    {
        QTest::mouseClick(&part<QPushButton>(button), Qt::LeftButton);
        return settled();
    }

    [[nodiscard]] bool turnTo(const QString& page) const
    {
        clickTab(part<QTabWidget>("reallocationPages"), page);
        return settled();
    }

    /// 1→3, 2→4, 3→5, 4→5, 5→6, with 3, 4, 3, 3, 5 and 2 servers.
    [[nodiscard]] bool openAndPin() { return open(knownCase("six-stations")) && click("reallocationPin"); }

    QStringList column(const char* table, int index) const
    {
        return columnOf(part<QTableView>(table), index);
    }

    /// Before, after and cost.
    QStringList moveOf(const QString& label) const
    {
        const auto row = column("moves", 0).indexOf(label);
        return {column("moves", 1).value(row), column("moves", 2).value(row), column("moves", 3).value(row)};
    }

    const Forecast& proposed() const { return m_desk->results.proposal().result()->forecast; }

private slots:
    void cleanup() { m_desk.reset(); }

    void offersToPinABaseline()
    {
        QVERIFY(open(knownCase("six-stations")));
        QVERIFY(part<QLabel>("baselineExplanation").isVisible());
        QVERIFY(click("reallocationPin"));
        QVERIFY(m_desk->document.project().goals[Objective::Change]);
        QVERIFY(!part<QLabel>("baselineExplanation").isVisible());
        QCOMPARE(column("networkChanges", 0), QStringList{"None since it was pinned"});
        m_desk->document.undoStack().undo();
        QVERIFY(part<QLabel>("baselineExplanation").isVisible());
    }

    void showsAnInsertion()
    {
        QVERIFY(openAndPin());
        const std::string id = m_canvas->add(m_canvas->centre("6") + QPointF(0, 160), "Paint");
        m_canvas->link("5", id);
        QVERIFY(settled());
        QCOMPARE(column("networkChanges", 0), (QStringList{"Inserted “Paint”", "Linked 5 → Paint"}));
        // It starts from nothing, at a cost of 1 for each server.
        const QString servers = QString::number(proposed().allocation.back());
        QCOMPARE(moveOf("Paint"), (QStringList{"new", servers + " (+" + servers + ")", servers}));

        clickCell(part<QTableView>("networkChanges"), 0);
        QCOMPARE(m_desk->document.selection(), ui::Selection{id});
    }

    void showsADeletion()
    {
        QVERIFY(openAndPin());
        const QString pinnedMean =
            ui::Text::number(m_desk->results.current().result()->figures[Objective::Mean]);
        m_canvas->click(m_canvas->centre("2"));
        m_canvas->key(Qt::Key_Delete);
        QVERIFY(settled());
        QCOMPARE(column("networkChanges", 0), (QStringList{"Deleted “2”", "Unlinked 2 → 4"}));
        QCOMPARE(moveOf("2"), (QStringList{"4", "deleted", "0"}));
        QVERIFY(part<QLabel>("moveTotals").text().contains("freed: 4"));

        QVERIFY(turnTo("Four plans"));
        // The baseline costs 44.4 with 20 servers, of which the 4 deleted ones cost 1.4 each.
        QCOMPARE(column("plans", 0).mid(0, 2), (QStringList{"44.4", pinnedMean}));
        QCOMPARE(column("plans", 1).constFirst(), "38.8");
        QCOMPARE(column("plans", 1).at(4), "0");
        QCOMPARE(column("plans", 2).at(1), ui::Text::number(proposed().figures[Objective::Mean]));
        QCOMPARE(column("plans", 3).constLast(), "proven best");
        QVERIFY(column("plans", 3).at(5).toDouble() <= column("plans", 2).at(5).toDouble());
        QCOMPARE(part<ui::Plot>("plansPlot").chart().series.size(), 4);
    }

    void showsAChangedLink()
    {
        QVERIFY(openAndPin());
        m_canvas->click(m_canvas->along({"4", "5"}));
        m_canvas->key(Qt::Key_Delete);
        m_canvas->link("4", "6");
        QVERIFY(settled());
        QCOMPARE(column("networkChanges", 0), (QStringList{"Linked 4 → 6", "Unlinked 4 → 5"}));
        QVERIFY(turnTo("Four plans"));
        // Activity 5 no longer waits for 4, at the same cost.
        QCOMPARE(column("plans", 1).at(0), column("plans", 0).at(0));
        QVERIFY(column("plans", 1).at(1).toDouble() < column("plans", 0).at(1).toDouble());
    }

    void warnsOfAnOverload()
    {
        QVERIFY(openAndPin());
        QVERIFY(!part<ui::Notice>("reallocationNotice").isVisible());
        QVERIFY(turnTo("Four plans"));
        m_desk->document.edit({}, [](Project& project) { project.activities[5].terms.meanTime = "0.25"; });
        QVERIFY(settled());
        QVERIFY(part<ui::Notice>("reallocationNotice").text().contains("overloads a station: “6”"));
        QCOMPARE(column("plans", 1).constFirst(), "overloaded");
        QCOMPARE(part<ui::Plot>("plansPlot").chart().series.size(), 3);
        QVERIFY(click("acceptPlan"));
        QVERIFY(!part<ui::Notice>("reallocationNotice").isVisible());
    }

    void acceptsInOneUndoStep_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("servers") << "servers-1-disrupted";
        QTest::newRow("speed") << "speed-1-disrupted";
    }

    void acceptsInOneUndoStep()
    {
        QFETCH(const QString, name);
        QVERIFY(open(knownCase(name)));
        const Allocation plan = proposed().allocation;
        QVERIFY(part<QLabel>("moveTotals")
                    .text()
                    .endsWith("Change cost: " + ui::Text::number(proposed().figures[Objective::Change])));
        QVERIFY(click("acceptPlan"));
        QCOMPARE(Model(m_desk->document.project()).baselineAllocation(), plan);
        QCOMPARE(column("networkChanges", 0), QStringList{"None since it was pinned"});
        m_desk->document.undoStack().undo();
        QCOMPARE(m_desk->document.project(), knownCase(name));
    }

    void aStepCanBecomeThePlan()
    {
        QVERIFY(openAndPin());
        QVERIFY(turnTo("What change buys"));
        auto& plot = part<ui::Plot>("stepsPlot");
        const QList<QPointF> steps = plot.chart().series.front().points;
        QVERIFY(steps.size() >= 2);
        QCOMPARE(steps.front().x(), 0.0);
        QVERIFY(!part<QPushButton>("limitChange").isEnabled());
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.pixelAt(steps[1]).toPoint());
        QVERIFY(click("limitChange"));
        QCOMPARE(m_desk->document.project().goals[Objective::Change], (Goal{steps[1].x(), 0}));
        QCOMPARE(plot.chart().series.back().points, QList{steps[1]});
    }
};

} // namespace dynpert::test

TEST_SUITE(reallocation_view_test, dynpert::test::ReallocationViewTest, QApplication)
#include "reallocation_view_test.moc"
