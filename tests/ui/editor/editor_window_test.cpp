#include "support/suite.h"
#include "support/ui/table_desk.h"
#include "support/ui/tables.h"
#include "support/ui/window_suite.h"
#include "ui/window/language/language.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QScopeGuard>

namespace dynpert::test {

/// What the forms and the table do among the other panels and shortcuts of the whole window.
class EditorWindowTest : public WindowSuite {
    Q_OBJECT

    /// A project that brings out every row and button of the forms. The check of its deadline keeps the
    /// engine idle.
    static Project projectIn(const Units& units, Mode mode)
    {
        return {.mode = mode,
                .deadline = 0,
                .units = units,
                .teams = {{.id = "A"}},
                .activities = {{.id = "own", .terms = {"0.5", "x", 1}},
                               {.id = "shared", .terms = {"0.5"}, .team = "A", .chance = 0.5},
                               {.id = "wait", .terms = {"0.5"}, .isWait = true}}};
    }

    /// The texts of `form` that are abridged, squeezed, or beyond the side of their panel.
    QStringList cutTextsIn(const QString& form)
    {
        // A new text widens the row, the form and the dock in turn, each in a round of events of its own.
        for (int round = 0; round < 5; ++round)
            QApplication::processEvents();
        QStringList cut;
        const auto* panel = m_window->find<QWidget>(form).parentWidget();
        for (const QWidget* widget : panel->findChildren<QWidget*>()) {
            const auto* label = qobject_cast<const QLabel*>(widget);
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            if (!widget->isVisible() || !(button || (label && !label->wordWrap())))
                continue;
            const QString text = label ? label->text() : button->text();
            const int needed =
                label ? label->fontMetrics().horizontalAdvance(text) : button->sizeHint().width();
            const int left = widget->mapTo(panel, QPoint()).x();
            if (text.contains(u'…') || widget->width() < needed || left < 0 ||
                left + widget->width() > panel->width())
                cut.append(text);
        }
        return cut;
    }

private slots:
    void bothKeysDeleteAndBridgeInTheTable()
    {
        for (const Qt::KeyboardModifier modifier : {Qt::ControlModifier, Qt::ShiftModifier}) {
            m_window->document().reset(fourActivitiesInLine());
            clickTab(m_window->find<QTabWidget>("editors"), "Activities");
            clickCell(m_window->find<QTableView>("activitiesView"), 1, ui::EntryModel::Name);
            m_window->key(Qt::Key_Delete, modifier);
            const Project& project = m_window->document().project();
            QCOMPARE(std::ssize(project.activities), 3);
            QCOMPARE(findById(project.activities, "3")->after, std::vector<std::string>{"1"});
        }
    }

    void inAnOpenCellTheseKeysEditTheText()
    {
        m_window->document().reset(fourActivitiesInLine());
        clickTab(m_window->find<QTabWidget>("editors"), "Activities");
        clickCell(m_window->find<QTableView>("activitiesView"), 2, ui::EntryModel::Name);
        m_window->key(Qt::Key_F2);
        m_window->key(Qt::Key_Home);
        m_window->key(Qt::Key_Delete, Qt::ControlModifier);
        QCOMPARE(m_window->document().project().activities[2].name, "work");
        m_window->key(Qt::Key_End, Qt::ShiftModifier);
        m_window->key(Qt::Key_Delete, Qt::ShiftModifier);
        QCOMPARE(m_window->document().project().activities[2].id, "3");
        QCOMPARE(m_window->document().project().activities[2].name, "");
    }

    void helpUsesTheUsersWordForTheServers()
    {
        for (const Mode mode : {Mode::Servers, Mode::Speed}) {
            m_window->document().reset(projectIn({.resource = "welders"}, mode));
            m_window->document().select({"own"});
            QStringList helps;
            for (const char* form : {"projectForm", "activityForm"}) {
                for (const QWidget* widget : m_window->find<QWidget>(form).findChildren<QWidget*>()) {
                    // This box is where the servers get their name.
                    if (widget->objectName() != "resourceName")
                        helps << widget->toolTip() << widget->accessibleName();
                }
            }
            const QAbstractItemModel* model = m_window->find<QTableView>("activitiesView").model();
            for (int column = 0; column < model->columnCount(); ++column)
                helps << model->headerData(column, Qt::Horizontal, Qt::ToolTipRole).toString();
            QCOMPARE(helps.filter("server", Qt::CaseInsensitive), QStringList());
            QVERIFY(!helps.filter("welders").isEmpty());
        }
    }

    void noLabelOfTheFormsIsCut_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QSize>("size");
        for (const QString& language : ui::languages()) {
            for (const QSize size : {QSize(1366, 768), QSize(1600, 900)})
                QTest::addRow("%s %d", qPrintable(language), size.width()) << language << size;
        }
    }

    void noLabelOfTheFormsIsCut()
    {
        QFETCH(QString, language);
        QFETCH(QSize, size);
        m_window.reset();
        ui::applyLanguage(language);
        const auto backToEnglish = qScopeGuard([] { ui::applyLanguage({}); });
        m_window = std::make_unique<WindowDriver>();
        m_window->resize(size);
        m_window->click("moreSettings");
        const std::vector<Units> usual{{},
                                       {"minute", "$", "machines"},
                                       {"hour", "EUR", "people"},
                                       {"day", "k€", "crews"},
                                       {"week", "k$"},
                                       {"month", "million rials"},
                                       {"year", "person-days"},
                                       {"working days", "1000 USD", "test engineers"}};
        for (const Units& units : usual) {
            for (const Mode mode : {Mode::Servers, Mode::Speed}) {
                m_window->document().reset(projectIn(units, mode));
                QCOMPARE(cutTextsIn("projectForm"), QStringList());
                for (const char* id : {"own", "shared", "wait"}) {
                    m_window->document().select({id});
                    QCOMPARE(cutTextsIn("activityForm"), QStringList());
                }
            }
        }
        QCOMPARE(m_window->width(), size.width());
    }
};

} // namespace dynpert::test

TEST_SUITE(editor_window_test, dynpert::test::EditorWindowTest, QApplication)
#include "editor_window_test.moc"
