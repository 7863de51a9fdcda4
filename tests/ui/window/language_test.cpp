#include "core/import/table/titles.h"
#include "core/io/files.h"
#include "core/io/wording.h"
#include "support/suite.h"
#include "support/ui/tables.h"
#include "support/ui/tour.h"
#include "ui/exchange/files/examples.h"
#include "ui/exchange/import/mapping_editor.h"
#include "ui/widgets/notices/banners.h"
#include "ui/widgets/text/text.h"
#include "ui/window/help/help_window.h"
#include "ui/window/language/language.h"
#include "ui/window/language/language_menu.h"
#include "ui/window/run_window.h"

#include <QApplication>
#include <QDockWidget>
#include <QGraphicsView>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QMutex>
#include <QTabWidget>
#include <QTest>
#include <QTextBrowser>
#include <QTextLayout>
#include <QTranslator>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

namespace {

/// Installed before the catalogues, it is asked only for what they lack.
class GapFinder : public QTranslator {
public:
    bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* source, const char*, int) const override
    {
        const QMutexLocker lock(&m_mutex);
        if (QByteArrayView(context).startsWith("dynpert"))
            m_gaps.append(QStringLiteral("%1: %2").arg(context, source));
        return {};
    }

    QStringList takeGaps()
    {
        const QMutexLocker lock(&m_mutex);
        m_gaps.removeDuplicates();
        return std::exchange(m_gaps, {});
    }

private:
    mutable QMutex m_mutex;
    mutable QStringList m_gaps;
};

/// Whether the characters of `part` stand from left to right when `sentence` is laid out.
bool readsRightward(const QString& sentence, const QString& part)
{
    QTextLayout layout(sentence);
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();
    const auto start = static_cast<int>(sentence.indexOf(part));
    QList<double> places;
    for (int i = start; i < start + part.size(); ++i)
        places.append(line.glyphRuns(i, 1).value(0).positions().value(0).x());
    return start >= 0 && places.front() < places.back() && std::ranges::is_sorted(places);
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

    void choose(const QString& code)
    {
        const QPointer<QMenuBar> old = m_window->menuBar();
        m_window->find<QAction>("language-" + code).trigger();
        QTRY_VERIFY_WITH_TIMEOUT(!old, 60'000);
        m_window->wait();
    }
    QString firstMenu() { return m_window->menuBar()->actions().front()->text(); }
    /// The window's own children, without those that Qt's layout makes as it needs them.
    QStringList parts()
    {
        QStringList names;
        for (const QObject* child : m_window->children()) {
            if (!child->objectName().startsWith("qt_") && !child->inherits("QTabBar"))
                names.append(child->metaObject()->className());
        }
        names.sort();
        return names;
    }
    QByteArray saved()
    {
        const QString path = m_home->filePath("plan.dynpert");
        return m_window->files().saveTo(path) ? readFile(path) : QByteArray();
    }
    QString helpTitle() { return m_window->find<QListWidget>("helpTopics").currentItem()->text(); }

    std::unique_ptr<PrivateHome> m_home;
    std::unique_ptr<WindowDriver> m_window;

private slots:
    void initTestCase() { prepareApplication(); }

    void init()
    {
        m_home = std::make_unique<PrivateHome>();
        applyLanguage({});
        m_window = std::make_unique<WindowDriver>();
        m_window->files().openExample(examples().front());
    }

    void cleanup() { m_window.reset(); }

    void changingTheLanguageKeepsTheWork()
    {
        Document& document = m_window->document();
        const double deadline = document.project().deadline;
        m_window->type("projectForm/deadline", "7.5");
        const Selection selection{document.project().activities.back().id};
        document.select(selection);
        m_window->find<QTabWidget>("results").setCurrentIndex(1);
        m_window->workspace().banners().post("notice", "Still here");
        WindowDriver other;
        const QStringList before = parts();

        choose("de");
        QCOMPARE(firstMenu(), "&Datei");
        QTRY_COMPARE(other.menuBar()->actions().front()->text(), "&Datei");
        QCOMPARE(LanguageMenu::chosen(), "de");
        QCOMPARE(m_window->find<QLineEdit>("projectForm/deadline").text(), "7,5");
        QVERIFY(m_window->find<QLabel>("origin").text().startsWith("Exakt"));
        QVERIFY(m_window->isWindowModified());
        QCOMPARE(document.selection(), selection);
        QCOMPARE(m_window->find<QTabWidget>("results").currentIndex(), 1);
        QVERIFY(m_window->find<QWidget>("notice").isVisible());
        QVERIFY(m_window->find<QDockWidget>("goalsDock").isVisible());

        choose("system");
        QCOMPARE(firstMenu(), "&File");
        QCOMPARE(parts(), before);
        m_window->key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(document.project().deadline, deadline);
    }

    void persianMirrorsTheWindowButNoDiagram()
    {
        choose("fa");
        QVERIFY(m_window->find<QDockWidget>("goalsDock").x() <
                m_window->find<QDockWidget>("projectDock").x());
        const QList<QGraphicsView*> diagrams = m_window->findChildren<QGraphicsView*>();
        QVERIFY(!diagrams.isEmpty());
        for (const QGraphicsView* diagram : diagrams)
            QVERIFY(diagram->isLeftToRight());
    }

    void notationKeepsItsOrderInPersian()
    {
        choose("fa");
        const QString word = Text::name(Objective::Cost) + u' ';
        QVERIFY(!readsRightward(word + "۳→۴", "۳→۴"));
        QVERIFY(readsRightward(word + Text::change(3, 4), "۳→۴"));
        QVERIFY(readsRightward(word + Text::figure(Objective::Cost, 3, {.cost = "k$"}), "k$"));
        QVERIFY(Text::figure(Objective::Mean, 3, {.time = "day"}).isRightToLeft());
        for (const char* notation : {"2*x + 1", "(1,4*,6)", "-5"}) {
            const QString sentence = translated(Message::tr("“%1” is not a number.").arg(notation));
            QVERIFY(sentence.isRightToLeft());
            QVERIFY2(readsRightward(sentence, notation), notation);
        }
    }

    void unitsOfTimeFollowTheLanguageAndTheNumber()
    {
        const auto shown = [](double time, const char* unit) {
            return Text::figure(Objective::Mean, time, {.time = unit});
        };
        QCOMPARE(shown(1, "Weeks"), "1 week");
        QCOMPARE(shown(2.5, "week"), "2.5 weeks");
        QCOMPARE(shown(2, "shift"), "2 shift");
        choose("de");
        QCOMPARE(shown(1, "weeks"), "1 Woche");
        QCOMPARE(shown(2.5, "Woche"), "2,5 Wochen");
    }

    void theExamplesSpeakTheLanguage()
    {
        choose("fa");
        for (const Example& example : examples()) {
            const Project project = example.project();
            QVERIFY2(QString::fromStdString(project.name).isRightToLeft(), project.name.c_str());
            for (const Activity& activity : project.activities)
                QVERIFY2(activity.name.empty() || QString::fromStdString(activity.name).isRightToLeft(),
                         activity.name.c_str());
        }
    }

    void anImportKnowsTheTitlesThatTheWindowShows()
    {
        using importing::ColumnRole;
        for (const char* code : {"de", "fa"}) {
            choose(code);
            const QStringList titles = columnRoleNames();
            const std::vector<importing::TitleMeaning> meanings = importing::meaningsOfTitles(titles);
            for (auto role = static_cast<int>(ColumnRole::Id); role < static_cast<int>(ColumnRole::Mode);
                 ++role)
                QVERIFY2(meanings[role].role == static_cast<ColumnRole>(role), qUtf8Printable(titles[role]));
            QCOMPARE(importing::meaningsOfTitles({Text::name(Objective::Mean)})[0].role,
                     ColumnRole::Duration);
        }
    }

    void numbersFollowTheLocaleOnScreenOnly_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("shown");
        QTest::newRow("German") << "de"
                                << "1234,5"
                                << "1234,5";
        QTest::newRow("Persian digits") << "fa"
                                        << "۱۲۳۴٫۵"
                                        << "۱۲۳۴٫۵";
        QTest::newRow("Latin digits in Persian") << "fa"
                                                 << "1234.5"
                                                 << "۱۲۳۴٫۵";
    }

    void numbersFollowTheLocaleOnScreenOnly()
    {
        QFETCH(QString, code);
        QFETCH(QString, typed);
        QFETCH(QString, shown);
        m_window->type("projectForm/deadline", "1234.5");
        const QByteArray english = saved();
        QVERIFY(english.contains("1234.5"));
        choose(code);
        QCOMPARE(m_window->find<QLineEdit>("projectForm/deadline").text(), shown);
        m_window->type("projectForm/deadline", "1");
        m_window->type("projectForm/deadline", typed);
        QCOMPARE(m_window->document().project().deadline, 1234.5);
        QCOMPARE(saved(), english);
    }

    void theCataloguesHaveAllThatTheWindowAsksFor()
    {
        m_window.reset();
        GapFinder finder;
        QApplication::installTranslator(&finder);
        applyLanguage("en");
        QCOMPARE(Text::name(Objective::Cost), "Cost");
        QVERIFY(finder.takeGaps().contains("dynpert::ui::Text: Cost"));
        applyLanguage("fa");
        m_window = std::make_unique<WindowDriver>();
        tour(*m_window, [](QWidget& shown) { shown.grab(); });
        m_window.reset();
        const QStringList gaps = finder.takeGaps();
        QVERIFY2(gaps.isEmpty(), qUtf8Printable(gaps.join(u'\n')));
    }

    void f1ExplainsTheViewThatHasTheFocus()
    {
        const auto ask = [&](QWidget& view) {
            m_window->workspace().reveal(&view);
            view.setFocus();
            m_window->key(Qt::Key_F1);
            return helpTitle();
        };
        for (const char* area : {"editors", "results"}) {
            const auto& tabs = m_window->find<QTabWidget>(area);
            for (int tab = 0; tab < tabs.count(); ++tab)
                QCOMPARE(ask(*tabs.widget(tab)), tabs.tabText(tab));
        }
        for (const QDockWidget* dock : m_window->findChildren<QDockWidget*>())
            QCOMPARE(ask(*dock->widget()), dock->windowTitle().section(" (", 0, 0));
    }

    void f1ExplainsTheTabThatWasClicked()
    {
        clickTab(m_window->find<QTabWidget>("results"), "Stations");
        m_window->key(Qt::Key_F1);
        QCOMPARE(helpTitle(), "Stations");
    }

    void helpIsFoundWithArabicLetters()
    {
        choose("fa");
        m_window->find<QAction>("help").trigger();
        m_window->find<QLineEdit>("helpSearch").setText("زمان تكميل");
        QCOMPARE(helpTitle(), "زمان تکمیل");
    }

    void helpIsSearchedAndLinked()
    {
        m_window->find<QAction>("help").trigger();
        QCOMPARE(helpTitle(), "Getting started");
        auto& search = m_window->find<QLineEdit>("helpSearch");
        auto& page = m_window->find<QTextBrowser>("helpPage");
        QTest::keyClicks(&search, "dormant");
        QCOMPARE(helpTitle(), "Active and dormant");
        QTest::keyClick(&page, Qt::Key_Tab);
        QTest::keyClick(&page, Qt::Key_Return);
        QCOMPARE(helpTitle(), "States");
        QTest::keyClicks(&search, "zzz");
        QCOMPARE(page.toPlainText(), "No topic has these words.");

        std::vector<Topic> topics = viewTopics();
        std::ranges::copy(termTopics(), std::back_inserter(topics));
        for (const Topic& topic : topics) {
            for (const QString& name : topic.related)
                QVERIFY2(std::ranges::count(topics, name, &Topic::name) == 1, qPrintable(name));
        }
    }
};

TEST_SUITE(language_test, LanguageTest, QApplication)
#include "language_test.moc"
