#include "support/parallel_project.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/desk.h"
#include "support/ui/settle.h"
#include "support/ui/tables.h"
#include "ui/views/arcs/arc_view.h"
#include "ui/views/states/states_view.h"
#include "ui/widgets/diagram/diagram_view.h"
#include "ui/widgets/notices/notice.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace dynpert::test {

/// The state list together with the AoA network, on which it lights its cuts.
class StatesViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;
    QTableView* m_list = nullptr;
    ui::DiagramView* m_arcs = nullptr;

    template <typename T>
    T* part(const char* name) const
    {
        return m_desk->findChild<T*>(name);
    }

    [[nodiscard]] bool open(Project project)
    {
        m_desk = std::make_unique<Desk>(std::move(project));
        m_desk->add<ui::StatesView>();
        m_desk->add<ui::ArcView>();
        m_list = part<QTableView>("stateList");
        m_arcs = part<ui::DiagramView>("arcDiagram");
        return m_desk->open() && settle(m_desk->results);
    }

    /// The labels listed for a filter, without their numbers.
    QStringList filtered(const QString& text)
    {
        typeOver(part<QLineEdit>("stateFilter"), text);
        if (!settle(m_desk->results))
            return {};
        QStringList labels;
        for (const QString& title : columnOf(*m_list, 0))
            labels << title.section(u' ', 1);
        labels.sort();
        return labels;
    }

    int rowOf(const QString& label) const
    {
        const QStringList titles = columnOf(*m_list, 0);
        return static_cast<int>(titles.indexOf(titles.filter(label).value(0)));
    }

private slots:
    void cleanup() { m_desk.reset(); }

    void selectingAStateLightsItsCut()
    {
        QVERIFY(open(knownCase("table-1")));
        const QAbstractItemModelTester tester(m_list->model());
        // The states are the 17 of the paper's Table 1.
        QCOMPARE(columnOf(*m_list, 0).constFirst(), "1. (1,2)");
        QCOMPARE(columnOf(*m_list, 0).constLast(), "17. (φ,φ)");

        clickCell(*m_list, rowOf("(1,4*,6)"));
        const ui::StateMarks marks{{{"1", 0}, {"6", 0}}, {"4"}, {"2", "4"}};
        QCOMPARE(m_desk->document.stateMarks(), marks);
        for (const char* name : {"arcDiagram", "stateCut"})
            QCOMPARE(part<ui::DiagramView>(name)->lights(), (ui::Diagram::Lights{{0, 5}, {3}}));

        pressKey(Qt::Key_Escape);
        QVERIFY(!m_desk->document.stateMarks());
        QCOMPARE(m_arcs->lights(), ui::Diagram::Lights());

        pressKey(Qt::Key_End);
        QCOMPARE(m_arcs->lights().nodes, std::set{4});
        m_desk->document.edit({}, [](Project& project) { project.arrivalRate = 4; });
        QVERIFY(!m_list->selectionModel()->hasSelection());
    }

    void showsRatesAsRowsMatrixAndDiagram()
    {
        QVERIFY(open(knownCase("table-1")));
        auto& details = *part<QTabWidget>("stateDetails");
        clickCell(*m_list, 0);
        clickTab(details, "Transitions");
        // μ − λ is 1/0.1 − 5 and 1/0.12 − 5. They sum to 8.333, of which the first is 60%.
        auto& transitions = *part<QTableView>("transitions");
        const int first = static_cast<int>(columnOf(transitions, 0).indexOf("“1” is done"));
        QCOMPARE(columnOf(transitions, 2).value(first), "5");
        QCOMPARE(columnOf(transitions, 3).value(first), "60.0%");
        clickCell(transitions, first);
        pressKey(Qt::Key_Return);
        QCOMPARE(m_list->currentIndex().row(), rowOf("(2,3)"));

        clickTab(details, "Matrix Q");
        auto& matrix = *part<QTableView>("generator");
        const QAbstractItemModelTester tester(matrix.model());
        QCOMPARE(columnOf(matrix, 0).join(QString()), "-8.333");
        QCOMPARE(columnOf(matrix, rowOf("(1,4,6)")).constFirst(), "3.333");
        clickCell(matrix, 16);
        QCOMPARE(m_list->currentIndex().row(), 16);

        clickTab(details, "Rate diagram");
        QVERIFY(settle(m_desk->results));
        auto& rates = *part<ui::DiagramView>("rateDiagram");
        // One arrow for each active activity in Table 1.
        QCOMPARE(rates.diagram()->edges.size(), 28);
        const QRectF box = rates.diagram()->nodes[3].box;
        rates.ensureVisible(box);
        QTest::mouseClick(rates.viewport(), Qt::LeftButton, {}, rates.mapFromScene(box.center()));
        QCOMPARE(m_list->currentIndex().row(), 3);
        QCOMPARE(rates.lights().nodes, std::set{3});
    }

    void filtersAsStatesAreWritten()
    {
        Project project = knownCase("table-1");
        project.activities[4].name = "Final test";
        QVERIFY(open(project));
        QCOMPARE(filtered("1 4*"), (QStringList{"(1,4*,6)", "(1,4*,6*)"}));
        QCOMPARE(part<QLabel>("stateCount")->text(), "2 of 17");
        QCOMPARE(filtered("(3*, 4, 6*)"), QStringList{"(3*,4,6*)"});
        QCOMPARE(filtered("final test"), (QStringList{"(5,6)", "(5,6*)"}));
        QCOMPARE(filtered("#17"), QStringList{"(φ,φ)"});
        QCOMPARE(filtered("2, 5"), QStringList());
        filtered("paint");
        QVERIFY(part<ui::Notice>("statesNotice")->text().contains("“paint”"));
        QCOMPARE(filtered("").size(), 17);
        QVERIFY(!part<ui::Notice>("statesNotice")->isVisible());

        filtered("2");
        m_desk->document.edit({}, [](Project& edited) { edited.activities[1].terms.allocation = 2; });
        QVERIFY(settle(m_desk->results));
        QCOMPARE(m_list->model()->rowCount(),
                 6); // the three states of Table 1 in which 2 is active, in two phases
        QCOMPARE(filtered("2:2"), (QStringList{"(1,2:2)", "(2:2,3)", "(2:2,3*)"}));
    }

    void scrollsAndFiltersAMillionStates()
    {
        QVERIFY(open(inParallel(20)));
        // Each of 20 activities is active or done, and the filter fixes two of them.
        QCOMPARE(m_list->model()->rowCount(), 1 << 20);
        clickCell(*m_list, 0);
        pressKey(Qt::Key_End);
        QCOMPARE(m_list->currentIndex().data(), "1048576. (φ,φ)");
        typeText("3 17*");
        QVERIFY(settle(m_desk->results));
        QCOMPARE(m_list->model()->rowCount(), 1 << 18);
    }

    void saysWhenThereAreTooManyToList()
    {
        QVERIFY(open(inParallel(40)));
        QCOMPARE(m_list->model()->rowCount(), 0);
        QVERIFY2(part<ui::Notice>("statesNotice")->text().contains("too many"),
                 qPrintable(part<ui::Notice>("statesNotice")->text()));
        QCOMPARE(m_arcs->diagram()->edges.size(), 40);
        QVERIFY(m_list->findChild<QWidget*>("veil")->isVisible());
    }

    void theNetworkShowsDummiesPhasesAndCuts()
    {
        Project project = inParallel(4);
        project.activities[2].after = {"1"};
        project.activities[3].after = {"1", "2"};
        project.activities[3].terms.allocation = 2;
        QVERIFY(open(project));
        const ui::Diagram drawn = *m_arcs->diagram();
        QCOMPARE(drawn.edges.size(), 5);
        QCOMPARE(drawn.edges[4].style, Qt::DashLine);
        for (const ui::Diagram::Edge& edge : drawn.edges)
            QVERIFY(drawn.nodes[edge.from].box.right() < drawn.nodes[edge.to].box.left());

        QTest::mouseClick(m_arcs->viewport(), Qt::LeftButton, {},
                          m_arcs->mapFromScene(drawn.edges[2].label.center()));
        QCOMPARE(m_desk->document.selection(), ui::Selection{"3"});
        QTest::keyClick(part<QComboBox>("cuts"), Qt::Key_Down);
        QCOMPARE(m_arcs->lights().active, (std::set{0, 1}));

        QTest::mouseClick(part<QCheckBox>("phases"), Qt::LeftButton);
        QVERIFY(settle(m_desk->results));
        QCOMPARE(m_arcs->diagram()->nodes.size(), 5);
        QCOMPARE(m_arcs->diagram()->edges[3].text, "4:1");
    }
};

} // namespace dynpert::test

TEST_SUITE(states_view_test, dynpert::test::StatesViewTest, QApplication)
#include "states_view_test.moc"
