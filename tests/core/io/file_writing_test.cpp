#include "core/io/files.h"
#include "support/projects.h"
#include "support/suite.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <future>

using namespace dynpert;
using namespace dynpert::test;

class FileWritingTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString fileOf(const QString& name, const QByteArray& bytes)
    {
        writeFile(m_folder.filePath(name), bytes);
        return m_folder.filePath(name);
    }

    QString hardLinkTo(const QString& path)
    {
        const QString other = path + ".link";
        return link(qPrintable(path), qPrintable(other)) == 0 ? other : QString();
    }

    QString pipeCalled(const QString& name)
    {
        return mkfifo(qPrintable(m_folder.filePath(name)), S_IRWXU) == 0 ? m_folder.filePath(name)
                                                                         : QString();
    }

private slots:
    void keepsLinksAndPermissions()
    {
        const QString path = fileOf("plan", "first");
        const QFile::Permissions own =
            QFile::ReadOwner | QFile::WriteOwner | QFile::ReadUser | QFile::WriteUser;
        QVERIFY(QFile::setPermissions(path, own) && QFile::link(path, path + ".soft"));
        writeFile(path + ".soft", "second");
        QVERIFY(QFileInfo(path + ".soft").isSymLink());
        QCOMPARE(readFile(path), "second");
        QCOMPARE(QFile::permissions(path), own);

        const QString other = hardLinkTo(path);
        for (const char* content : {"a longer third", "4th"}) {
            writeFile(path, content);
            QCOMPARE(readFile(other), content);
        }
        QVERIFY(isSameFile(path, other));
    }

    void refusesAReadOnlyFile()
    {
        const QString path = fileOf("locked", "kept");
        QVERIFY(QFile::setPermissions(path, QFile::ReadOwner));
        QVERIFY(refusalOf([&] { writeFile(path, "new"); }).contains("is read-only"));
        QCOMPARE(readFile(path), "kept");
    }

    void aFullDiskLeavesALinkedFileAsItWas()
    {
        const QString path = fileOf("linked", "kept");
        QVERIFY(!hardLinkTo(path).isEmpty());
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit tight{200, before.rlim_max};
        QString refusal;
        {
            const auto handler = std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &tight);
            const auto restore = qScopeGuard([&] {
                setrlimit(RLIMIT_FSIZE, &before);
                std::ignore = std::signal(SIGXFSZ, handler);
            });
            refusal = refusalOf([&] { writeFile(path, QByteArray(999, 'x')); });
        }
        QVERIFY(refusal.contains("cannot be written"));
        QCOMPARE(readFile(path), "kept");
    }

    void writesIntoAPipe()
    {
        const QString pipe = pipeCalled("pipe");
        const QByteArray bytes(1 << 20, 'x'); // more than a pipe holds
        auto reading = std::async(std::launch::async, [&] { return readFile(pipe); });
        writeFile(pipe, bytes);
        QCOMPARE(reading.get().size(), bytes.size());
        QVERIFY(!QFileInfo(pipe).isFile());

        auto leaving = std::async(std::launch::async, [&] { return QFile(pipe).open(QIODevice::ReadOnly); });
        QVERIFY(refusalOf([&] { writeFile(pipe, bytes); }).contains("cannot be written"));
        QVERIFY(leaving.get());
    }

    void theWaitForAReaderCanBeCancelled()
    {
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, writeFile(pipeCalled("unread"), "x", {stop.get_token()}));
    }
};

TEST_SUITE(file_writing_test, FileWritingTest, QCoreApplication)
#include "file_writing_test.moc"
