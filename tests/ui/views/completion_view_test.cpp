#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/desk.h"
#include "support/ui/settle.h"
#include "ui/views/completion/completion_view.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/plot/plot.h"

#include <QApplication>
#include <QCheckBox>
#include <QLabel>
#include <QSignalSpy>

namespace dynpert::test {

class CompletionViewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Desk> m_desk;
    ui::Plot* m_plot = nullptr;

    [[nodiscard]] bool open(Project project)
    {
        m_desk = std::make_unique<Desk>(std::move(project));
        m_plot = m_desk->add<ui::CompletionView>()->findChild<ui::Plot*>();
        return m_desk->open() && settle(m_desk->results);
    }

    /// One server of rate 3 at 1 arrival: the completion time is Exp(2).
    static Project oneServer()
    {
        return {.deadline = 1, .activities = {{.id = "A", .terms = {.meanTime = "1/3", .allocation = 1}}}};
    }

    QPoint inWindow(QPointF point) const
    {
        return m_plot->mapTo(m_desk.get(), m_plot->pixelAt(point).toPoint());
    }
    QString readOut() const { return m_plot->findChild<QLabel*>("readOut")->text(); }

private slots:
    void cleanup() { m_desk.reset(); }

    void drawsTheLawWithItsPercentiles()
    {
        QVERIFY(open(oneServer()));
        const ui::Chart::Series curve = m_plot->chart().series.front();
        COMPARE_NEAR(curve.curve(0.7), 1 - std::exp(-1.4), 1e-8);
        // The share on time is 1 − e⁻², and the percentiles are ln 2 / 2 and ln 20 / 2.
        QCOMPARE(curve.name, "Current: 86.5% on time");
        QCOMPARE(curve.notes.size(), 3);
        QCOMPARE(curve.notes[0].text, "P50 0.347");
        QCOMPARE(curve.notes[2].text, "P95 1.5");

        QTest::mouseMove(m_desk->windowHandle(), inWindow({1.5, 0.5}));
        // 1 − e⁻³.
        QVERIFY2(readOut().endsWith("Current: 95.0%"), qPrintable(readOut()));

        auto* density = m_desk->findChild<QCheckBox*>("density");
        QTest::mouseClick(density, Qt::LeftButton);
        COMPARE_NEAR(m_plot->chart().series.front().curve(0.7), 2 * std::exp(-1.4), 1e-6);
    }

    void draggingTheDeadlineIsOneUndoStep()
    {
        QVERIFY(open(oneServer()));
        QWindow* window = m_desk->windowHandle();
        QTest::mousePress(window, Qt::LeftButton, {}, inWindow({1, 0.5}));
        for (const double time : {1.2, 1.7, 2.0})
            QTest::mouseMove(window, inWindow({time, 0.5}));
        QTest::mouseRelease(window, Qt::LeftButton, {}, inWindow({2, 0.5}));
        COMPARE_NEAR(m_desk->document.project().deadline, 2, 0.011);
        QVERIFY(settle(m_desk->results));
        QVERIFY(m_plot->chart().series.front().name.startsWith("Current: 98.")); // 1 − e⁻⁴
        QCOMPARE(m_desk->document.undoStack().count(), 1);

        m_desk->document.undoStack().undo();
        QCOMPARE(m_plot->chart().marker->x, 1.0);
        pressKey(Qt::Key_Left, Qt::ShiftModifier);
        QVERIFY(m_desk->document.project().deadline < 1);
    }

    void zoomsAboutThePointer()
    {
        QVERIFY(open(oneServer()));
        const Range whole = m_plot->shown();
        const QPointF held = m_plot->pixelAt({2, 0.5});
        QWheelEvent wheel(held, m_plot->mapToGlobal(held), {}, {0, 480}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(m_plot, &wheel);
        QVERIFY(m_plot->shown().high - m_plot->shown().low < whole.high / 2);
        COMPARE_NEAR(m_plot->pixelAt({2, 0.5}).x(), held.x(), 15);
        m_plot->setFocus();
        pressKey(Qt::Key_0);
        QCOMPARE(m_plot->shown(), whole);
    }

    void anOverloadedAllocationHasNoCurve()
    {
        QVERIFY(open(knownCase("six-stations")));
        QVERIFY(m_plot->chart().series[1].name.startsWith("Proposed"));
        QVERIFY(!m_plot->chart().series[0].outdated);
        m_desk->document.edit({}, [](Project& project) { project.activities[4].terms.allocation = 2; });
        QVERIFY(settle(m_desk->results));
        QCOMPARE(m_plot->chart().series.size(), 1);
        QVERIFY(m_plot->chart().series[0].name.startsWith("Proposed"));
        QVERIFY(!m_plot->chart().series[0].outdated);
        QVERIFY(m_desk->findChild<ui::Notice*>()->text().contains("“5”"));
    }

    void pointsAreChosenByMouseAndByKeys()
    {
        ui::Plot plot("plot", "Plot");
        plot.setChart({.series = {{.points = {{3, 1}, {1, 5}, {2, 2}}, .tips = {"c", "a", "b"}}}});
        plot.resize(400, 300);
        plot.show();
        QVERIFY(QTest::qWaitForWindowExposed(&plot));
        const QSignalSpy chosen(&plot, &ui::Plot::pointChosen);
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Return})
            QTest::keyClick(&plot, key);
        QCOMPARE(plot.accessibleDescription(), "b");
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.pixelAt({3, 1}).toPoint());
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.pixelAt({3, 5}).toPoint());
        QCOMPARE(QList<QVariantList>(chosen), (QList<QVariantList>{{0, 2}, {0, 0}}));
    }
};

} // namespace dynpert::test

TEST_SUITE(completion_view_test, dynpert::test::CompletionViewTest, QApplication)
#include "completion_view_test.moc"
