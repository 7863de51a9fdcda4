#include "core/io/files.h"
#include "core/io/project_file.h"
#include "support/projects.h"
#include "support/ui/window_driver.h"
#include "ui/exchange/files/project_io.h"
#include "ui/exchange/files/recent_files.h"
#include "ui/widgets/notices/banners.h"
#include "ui/window/run_window.h"

#include <QApplication>
#include <QDirIterator>
#include <QMenu>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QScopeGuard>

#include <sys/resource.h>

#include <future>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

namespace {

constexpr int patience = 60'000; // milliseconds

// As they are in the case six-stations, which every test starts with.
constexpr double savedDeadline = 4;
constexpr double savedCostGoal = 43;

/// Until the guard ends, a write beyond 200 bytes fails, as on a disk that is nearly full.
auto fillTheDisk()
{
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit tight{200, before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &tight);
    return qScopeGuard([before] { setrlimit(RLIMIT_FSIZE, &before); });
}

/// The process that gets killed: it types a deadline, and then drags a slider to and fro for minutes.
int editUntilKilled(const QString& path)
{
    WindowDriver window;
    window.files().open(path);
    window.type("projectForm/deadline", "7.25");
    for (int turn = 0; turn < 3000; ++turn) {
        window.hold("costGoal/targetSlider", turn % 2 == 0 ? 0.7 : 0.9);
        QTest::qWait(50);
    }
    return 1;
}

} // namespace

class FileKeeperTest : public QObject {
    Q_OBJECT

    QString path() const { return m_home->filePath("plan.dynpert"); }
    double deadline() { return m_window->document().project().deadline; }
    double deadlineOnDisk() const { return loadProject(path()).project.deadline; }
    QString banner(const QString& topic) { return m_window->workspace().banners().text(topic); }
    void edit() { m_window->type("projectForm/deadline", "6"); }

    void changeOnDisk() const
    {
        Project other = knownCase("six-stations");
        other.deadline = 9;
        saveProject(other, path());
    }

    QStringList recoveryCopies() const
    {
        QStringList found;
        for (QDirIterator files(m_home->filePath("data"), {"*.dynpert"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();)
            found.append(files.next());
        return found;
    }

    /// Presses Ctrl and `key`, and returns what the dialogs asked.
    QStringList press(Qt::Key key, const QStringList& replies = {})
    {
        const Answers answers(replies);
        m_window->key(key, Qt::ControlModifier);
        return answers.asked();
    }

    std::unique_ptr<PrivateHome> m_home;
    std::unique_ptr<WindowDriver> m_window;

private slots:
    void init()
    {
        m_home = std::make_unique<PrivateHome>();
        saveProject(knownCase("six-stations"), path());
        m_window = std::make_unique<WindowDriver>();
        QVERIFY(m_window->files().open(path()));
    }

    void cleanup() { m_window.reset(); }

    void savesAndLeavesNoCopyBehind()
    {
        edit();
        QVERIFY(m_window->isWindowModified());
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies().size(), 1, patience);
        QCOMPARE(press(Qt::Key_S), QStringList());
        QVERIFY(!m_window->isWindowModified());
        QVERIFY(loadProject(path()).project == m_window->document().project());
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies().size(), 0, patience);
    }

    void aCancelledSaveLeavesTheFileAlone()
    {
        edit();
        Worker busy;
        std::promise<void> start;
        std::promise<void> release;
        busy.run([&start, released = release.get_future().share()] {
            start.set_value();
            released.wait();
        });
        start.get_future().wait();
        const double before = deadlineOnDisk();
        {
            const auto letGo = qScopeGuard([&] { release.set_value(); });
            QTimer user;
            user.callOnTimeout(this, [] {
                if (QWidget* dialog = QApplication::activeModalWidget())
                    QTest::mouseClick(dialog->findChild<QPushButton*>(), Qt::LeftButton);
            });
            user.start(10);
            QVERIFY(!writtenFile(m_window->document().snapshot(), path(), busy, m_window.get()));
        }
        QVERIFY(before != deadline());
        QCOMPARE(openedFile(path(), busy, m_window.get()).value().loaded.project.deadline, before);
    }

    void asksBeforeChangesAreLost()
    {
        edit();
        for (const Qt::Key key : {Qt::Key_N, Qt::Key_W}) {
            QVERIFY(press(key, {"Cancel"}).value(0).contains("plan.dynpert"));
            QVERIFY(m_window->isVisible());
            QCOMPARE(deadline(), 6);
        }
        press(Qt::Key_N, {"Save"});
        QCOMPARE(deadlineOnDisk(), 6);
        QVERIFY(m_window->document().project().activities.empty());

        // A new project has no file yet, and cancelling the choice of one cancels the closing too.
        edit();
        QCOMPARE(press(Qt::Key_W, {"Save"}).size(), 2);
        QVERIFY(m_window->isVisible());
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies().size(), 1, patience);
        press(Qt::Key_W, {"Don't Save"});
        QVERIFY(!m_window->isVisible());
        m_window.reset();
        QCOMPARE(recoveryCopies(), QStringList());
    }

    void aBrokenFileLeavesTheProjectAlone()
    {
        edit();
        writeFile(m_home->filePath("broken.dynpert"), "{\"format\": \"dynpert\",\n\n oops}");
        const QString message = press(Qt::Key_O, {m_home->filePath("broken.dynpert"), "OK"}).value(1);
        QVERIFY2(message.contains("broken.dynpert") && message.contains("line 3", Qt::CaseInsensitive),
                 qPrintable(message));
        QCOMPARE(deadline(), 6);
        QCOMPARE(m_window->files().path(), path());
    }

    void aFullDiskKeepsTheOldFile()
    {
        const QByteArray before = readFile(path());
        QString message;
        bool warned = false;
        {
            const auto full = fillTheDisk();
            edit();
            message = press(Qt::Key_S, {"Cancel"}).value(0);
            warned = QTest::qWaitFor([&] { return !banner("autosave").isEmpty(); }, patience);
        }
        QVERIFY2(message.contains("not saved") && message.contains(path()), qPrintable(message));
        QVERIFY(warned);
        QCOMPARE(readFile(path()), before);
        QVERIFY(m_window->isWindowModified());
        press(Qt::Key_S);
        QCOMPARE(deadlineOnDisk(), 6);
        QCOMPARE(banner("autosave"), QString());
    }

    void aReadOnlyFileLeadsToSavingElsewhere()
    {
        QVERIFY(QFile::setPermissions(path(), QFile::ReadOwner));
        edit();
        QVERIFY(press(Qt::Key_S, {"Save As…", m_home->filePath("other")}).value(0).contains("read-only"));
        QCOMPARE(deadlineOnDisk(), savedDeadline);
        QCOMPARE(loadProject(m_home->filePath("other.dynpert")).project.deadline, 6);
        QCOMPARE(m_window->files().title(), "other.dynpert");
    }

    void aChangeOnDiskIsAnnouncedAndCanBeLoaded()
    {
        edit();
        press(Qt::Key_S);
        changeOnDisk();
        QTRY_VERIFY_WITH_TIMEOUT(banner("disk").contains("changed"), patience);
        QCOMPARE(deadline(), 6);
        m_window->choose("disk", "Reload");
        QCOMPARE(deadline(), 9);
        QCOMPARE(banner("disk"), QString());
    }

    void aChangeOnDiskIsNotOverwrittenUnasked()
    {
        edit();
        changeOnDisk();
        QVERIFY(press(Qt::Key_S, {"Cancel"}).value(0).contains("changed on disk"));
        QCOMPARE(deadlineOnDisk(), 9);
        press(Qt::Key_S, {"Overwrite"});
        QCOMPARE(deadlineOnDisk(), 6);
    }

    void aDeletedFileCountsAsUnsaved()
    {
        QVERIFY(QFile::remove(path()));
        QTRY_VERIFY_WITH_TIMEOUT(banner("disk").contains("deleted"), patience);
        QVERIFY(m_window->isWindowModified());
        m_window->choose("disk", "Save");
        QCOMPARE(deadlineOnDisk(), savedDeadline);
    }

    void opensADroppedFileAndARecentOne()
    {
        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(dataPath("cases/line.dynpert"))});
        // Through the window, and over the editor, which must leave files to it.
        const QPoint over(m_window->width() / 2, m_window->height() / 4);
        QDragEnterEvent enter(over, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QApplication::sendEvent(m_window->windowHandle(), &enter);
        QDropEvent drop(over, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QApplication::sendEvent(m_window->windowHandle(), &drop);
        QTRY_COMPARE_WITH_TIMEOUT(m_window->files().title(), "line.dynpert", patience);
        QCOMPARE(recentFiles(), QStringList({dataPath("cases/line.dynpert"), path()}));

        auto& menu = m_window->find<QMenu>("recentFiles");
        menu.popup({});
        QTest::keyClick(&menu, Qt::Key_2);
        QCOMPARE(m_window->files().path(), path());
    }

    void recoversTheWorkOfAKilledProcess()
    {
        QProcess victim;
        victim.start(QCoreApplication::applicationFilePath(),
                     {"file_keeper_test", "--edit-until-killed", path()});
        const auto copiedMidDrag = [this] {
            const QStringList copies = recoveryCopies();
            return !copies.isEmpty() &&
                   loadProject(copies.front()).project.goals[Objective::Cost]->target != savedCostGoal;
        };
        QVERIFY(QTest::qWaitFor(copiedMidDrag, patience));
        m_window->files().offerRecovery();
        QCOMPARE(banner("recovery1"), QString());

        victim.kill();
        QVERIFY(victim.waitForFinished(patience));
        QCOMPARE(victim.exitStatus(), QProcess::CrashExit);
        m_window = std::make_unique<WindowDriver>();
        m_window->files().offerRecovery();
        QVERIFY(banner("recovery1").contains("plan.dynpert"));
        m_window->choose("recovery1", "Recover");
        QCOMPARE(deadline(), 7.25);
        QVERIFY(m_window->document().project().goals[Objective::Cost]->target != savedCostGoal);
        QVERIFY(m_window->isWindowModified());
        QCOMPARE(deadlineOnDisk(), savedDeadline);

        QCOMPARE(press(Qt::Key_S), QStringList());
        QCOMPARE(deadlineOnDisk(), 7.25);
        QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies().size(), 0, patience);
    }
};

int file_keeper_test(int argc, char** argv)
{
    const QApplication application(argc, argv);
    prepareApplication();
    if (QApplication::arguments().value(1) == "--edit-until-killed")
        return editUntilKilled(QApplication::arguments().value(2));
    FileKeeperTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "file_keeper_test.moc"
