#include "core/model/baseline.h"
#include "support/projects.h"
#include "support/suite.h"
#include "support/ui/canvas_driver.h"
#include "support/ui/window_suite.h"
#include "ui/editor/problems/problems_list.h"
#include "ui/exchange/files/examples.h"
#include "ui/views/simulation/model_comparison.h"
#include "ui/widgets/plot/plot.h"
#include "ui/window/appearance.h"

#include <QApplication>
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusServer>
#include <QDBusVariant>
#include <QDir>
#include <QDockWidget>
#include <QLabel>
#include <QMenu>
#include <QTabBar>
#include <QTabWidget>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

/// The settings portal of a desktop that asks for dark windows.
class DarkPortal : public QObject {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.portal.Settings")

public slots:
    QDBusVariant Read(const QString& /*group*/, const QString& key)
    {
        return QDBusVariant(QVariant::fromValue(QDBusVariant(key == u"color-scheme" ? 1U : 0U)));
    }

signals:
    void SettingChanged(const QString& group, const QString& key, const QDBusVariant& value);
};

class MainWindowTest : public WindowSuite {
    Q_OBJECT

    void trigger(const QString& name) { m_window->find<QAction>(name).trigger(); }
    QString origin() { return m_window->find<QLabel>("origin").text(); }
    Allocation proposed() { return m_window->results().proposal().result()->forecast.allocation; }

private slots:
    void drawsTheSixStationsAndTunesThem()
    {
        // Its curve would join the plot at a moment of its own.
        m_window->findChild<ModelComparison*>()->setPrecision(0);
        const Project paper = knownCase("six-stations");
        m_window->type("projectForm/arrivalRate", "10");
        m_window->type("projectForm/deadline", "4");
        m_window->type("projectForm/budget", "26");
        CanvasDriver canvas(*m_window->findChild<NetworkView*>());
        const QList<QPointF> places{{0, 0}, {0, 120}, {220, 0}, {220, 120}, {440, 60}, {660, 60}};
        for (std::size_t a = 0; a < paper.activities.size(); ++a) {
            const Activity& activity = paper.activities[a];
            QCOMPARE(canvas.add(places[a]), activity.id);
            m_window->type("activityForm/meanTime", QString::fromStdString(activity.terms.meanTime));
            m_window->type("activityForm/cost", QString::fromStdString(activity.terms.cost));
            m_window->type("activityForm/max", QString::number(*activity.terms.max));
            m_window->type("activityForm/allocation", QString::number(*activity.terms.allocation));
            for (const std::string& before : activity.after)
                canvas.link(before, activity.id);
        }
        m_window->wait();
        // As SciPy solves the same chain.
        COMPARE_NEAR(m_window->results().current().result()->figures[Objective::Mean], 2.979, 5e-4);
        const Chart& chart = m_window->find<Plot>("completionPlot").chart();
        QCOMPARE(chart.series.size(), 1U);
        COMPARE_NEAR(chart.series[0].curve(4), 0.810, 5e-4);

        m_window->click("suggestGoalsButton");
        m_window->wait();
        QCOMPARE(chart.series.size(), 2U);
        const Allocation balanced = proposed();
        const double doneInTwoYears = chart.series[1].curve(2);
        const QImage picture = m_window->find<Plot>("completionPlot").grab().toImage();

        m_window->drag("costGoal/targetSlider", 1);
        m_window->wait();
        QVERIFY(proposed() != balanced);
        QVERIFY(chart.series[1].curve(2) > doneInTwoYears + 0.01);
        QVERIFY(m_window->find<Plot>("completionPlot").grab().toImage() != picture);
    }

    void everyExampleOpensCleanAndOptimises()
    {
        QCOMPARE(QDir(":/examples", "*.dynpert").count(), examples().size());
        for (const Example& example : examples()) {
            trigger(example.key);
            m_window->wait();
            const Results& results = m_window->results();
            QVERIFY2(m_window->document().project() == example.project(), qPrintable(example.key));
            QVERIFY2(!m_window->isWindowModified(), qPrintable(example.key));
            QVERIFY2(m_window->findChild<ProblemsList*>()->problemCount() == 0, qPrintable(example.key));
            QVERIFY2(results.current().isCurrent() && results.proposal().isCurrent(),
                     qPrintable(example.key));
            const Proposal& proposal = *results.proposal().result();
            QVERIFY2(proposal.status != Status::BestFound || proposal.isSettled, qPrintable(example.key));
            QCOMPARE(disruptionOf(example.project()).empty(), !example.key.endsWith("disrupted"));
        }
    }

    void everyGoalOfTheFirstExampleChangesTheAnswer()
    {
        m_window->files().openExample(examples().front());
        m_window->wait();
        const Allocation first = proposed();
        QVERIFY(first != m_window->results().current().result()->allocation);
        const QStringList goals{"costGoal", "meanGoal", "varianceGoal", "onTimeGoal"};
        for (const QString& goal : goals) {
            for (const char* slider : {"/targetSlider", "/weightSlider"}) {
                bool changed = false;
                for (const double share : {0.01, 1.0}) {
                    m_window->drag(goal + slider, share);
                    m_window->wait();
                    changed = changed || proposed() != first;
                    m_window->key(Qt::Key_Z, Qt::ControlModifier);
                }
                QVERIFY2(changed, qPrintable(goal + slider));
            }
        }
    }

    void theEulerSchemeGivesTable7()
    {
        trigger("table-7");
        m_window->wait();
        QVERIFY(origin().startsWith("Exact"));
        const Answers answers({"OK"});
        trigger("eulerMethod");
        m_window->wait();
        QVERIFY(origin().startsWith("Euler"));
        QCOMPARE(m_window->find<QLabel>("meanGoal/currentFigure").text(), "2.568");
        QCOMPARE(m_window->find<QLabel>("onTimeGoal/currentFigure").text(), "85.4%");
        trigger("sampledMethod");
        m_window->find<QAction>("cancel").trigger();
        QVERIFY(origin().startsWith("Cancelled"));
        trigger("automaticMethod");
        m_window->wait();
        QCOMPARE(m_window->find<QLabel>("meanGoal/currentFigure").text(), "2.865");
    }

    void aProblemLeadsToItsFieldThoughThePanelWasClosed()
    {
        m_window->document().reset(knownCase("bad-assignment"));
        m_window->find<QDockWidget>("activityDock").close();
        m_window->wait();
        auto* problems = m_window->findChild<ProblemsList*>();
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {}, {10, 10});
        QVERIFY(m_window->find<QWidget>("activityForm").isAncestorOf(QApplication::focusWidget()));
    }

    void fitsASmallScreenAndRemembersItsLayout()
    {
        trigger("engine-overhaul-disrupted");
        m_window->wait();
        QCOMPARE(m_window->size(), QSize(1366, 700));
        QVERIFY(m_window->minimumSizeHint().width() <= 1024 && m_window->minimumSizeHint().height() <= 600);
        m_window->key(Qt::Key_4, Qt::AltModifier);
        m_window->find<QDockWidget>("projectDock").close();
        QVERIFY(m_window->close());

        m_window = std::make_unique<WindowDriver>();
        QCOMPARE(m_window->find<QTabWidget>("results").currentIndex(), 1);
        QVERIFY(!m_window->find<QDockWidget>("projectDock").isVisible());
        trigger("resetLayout");
        QVERIFY(m_window->find<QDockWidget>("projectDock").isVisible());
    }

    void aNarrowWindowStacksItsPanels()
    {
        auto& goals = m_window->find<QDockWidget>("goalsDock");
        m_window->resize(960, 540);
        trigger("resetLayout");
        QCOMPARE(m_window->tabifiedDockWidgets(&goals).size(), 3);
        QTRY_VERIFY(m_window->workspace().width() > 560);
        QTRY_COMPARE(m_window->findChild<QTabBar*>({}, Qt::FindDirectChildrenOnly)->accessibleName(),
                     "Panels");
        m_window->resize(1366, 700);
        trigger("resetLayout");
        QVERIFY(m_window->tabifiedDockWidgets(&goals).isEmpty());
    }

    void furtherSettingsComeIntoSight()
    {
        m_window->files().openExample(examples().front());
        m_window->document().select({"1"});
        m_window->click("projectForm/moreSettings");
        const auto& first = m_window->find<QWidget>("projectForm/rule");
        QTRY_VERIFY(first.hasFocus());
        QVERIFY(!first.visibleRegion().isEmpty());
        QVERIFY(!m_window->find<QWidget>("projectForm/showTeams").visibleRegion().isEmpty());
    }

    void goesDarkAndBackToTheSystemsColours()
    {
        const auto plotGround = [this] {
            QApplication::processEvents();
            return m_window->find<Plot>("completionPlot").grab().toImage().pixelColor(2, 2);
        };
        trigger("table-1");
        m_window->wait();
        const QColor system = plotGround();
        trigger("darkAppearance");
        QVERIFY(plotGround().lightness() < 80);
        QVERIFY(m_window->find<QLabel>("origin").palette().color(QPalette::WindowText).lightness() > 180);
        trigger("systemAppearance");
        QCOMPARE(plotGround(), system);
    }

    void followsADarkDesktop()
    {
        DarkPortal portal;
        const QDBusServer server("unix:dir=" + m_home->path());
        bool isServing = false;
        connect(&server, &QDBusServer::newConnection, &portal, [&](const QDBusConnection& peer) {
            isServing = QDBusConnection(peer).registerObject("/org/freedesktop/portal/desktop", &portal,
                                                             QDBusConnection::ExportAllContents);
        });
        const QDBusConnection bus = QDBusConnection::connectToPeer(server.address(), "desktop");
        QTRY_VERIFY_WITH_TIMEOUT(isServing, 60'000);
        const auto isDark = [] { return QApplication::palette().base().color().lightness() < 80; };
        followDesktop(bus);
        QTRY_VERIFY_WITH_TIMEOUT(isDark(), 60'000);
        trigger("lightAppearance");
        QVERIFY(!isDark());
        trigger("systemAppearance");
        QVERIFY(isDark());
        emit portal.SettingChanged("org.freedesktop.appearance", "color-scheme", QDBusVariant(2U));
        QTRY_VERIFY_WITH_TIMEOUT(!isDark(), 60'000);
    }

    void anOpenMenuGetsTheKeysThatTheCanvasHasAsShortcuts()
    {
        CanvasDriver canvas(*m_window->findChild<NetworkView*>());
        canvas.add({0, 0});
        m_window->key(Qt::Key_V, Qt::AltModifier);
        QWidget* menu = QApplication::activePopupWidget();
        QVERIFY(menu);
        QTest::keyClick(menu, Qt::Key_P);
        QCOMPARE(m_window->document().project().activities.size(), 1U);
        QCOMPARE(qobject_cast<QMenu*>(QApplication::activePopupWidget())->title(), "A&ppearance");
    }

    void noShortcutIsTakenTwice()
    {
        QSet<QKeySequence> taken;
        for (const QAction* action : m_window->findChildren<QAction*>()) {
            if (action->shortcutContext() != Qt::WindowShortcut)
                continue;
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                taken.insert(keys);
            }
        }
        QVERIFY(taken.contains(QKeySequence(QKeySequence::Save)));
    }
};

TEST_SUITE(main_window_test, MainWindowTest, QApplication)
#include "main_window_test.moc"
