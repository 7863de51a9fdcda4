#include "ui/exchange/files/autosave.h"

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/wording.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace dynpert::ui {
namespace {

QDir recoveryFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

} // namespace

RecoveryCopy::RecoveryCopy() : RecoveryCopy(QUuid::createUuid().toString(QUuid::Id128)) {}

RecoveryCopy::RecoveryCopy(const QString& name)
    : m_stem(recoveryFolder().filePath(name)), m_lock(m_stem + ".lock")
{
    // A lock must not lapse with age, since a window may stay open for weeks.
    m_lock.setStaleLockTime(0);
}

std::vector<std::shared_ptr<RecoveryCopy>> RecoveryCopy::abandoned()
{
    std::vector<std::shared_ptr<RecoveryCopy>> copies;
    for (const QFileInfo& file : recoveryFolder().entryInfoList({"*.dynpert"}, QDir::Files, QDir::Time)) {
        const std::shared_ptr<RecoveryCopy> copy(new RecoveryCopy(file.completeBaseName()));
        const bool isAbandoned = copy->m_lock.tryLock();
        if (isAbandoned)
            copies.push_back(copy);
    }
    return copies;
}

void RecoveryCopy::write(const Project& project, const Origin& origin)
{
    recoveryFolder().mkpath(".");
    if (!m_lock.isLocked())
        m_lock.tryLock();
    writeFile(m_stem + ".origin", origin.digest + '\n' + origin.path.toUtf8());
    saveProject(project, m_stem + ".dynpert");
}

Project RecoveryCopy::project() const
{
    return loadProject(m_stem + ".dynpert").project;
}

Origin RecoveryCopy::origin() const
{
    QFile file(m_stem + ".origin");
    if (!file.open(QIODevice::ReadOnly))
        return {};
    const QByteArray digest = file.readLine().trimmed();
    return {QString::fromUtf8(file.readAll()), digest};
}

QDateTime RecoveryCopy::time() const
{
    return QFileInfo(m_stem + ".dynpert").lastModified();
}

void RecoveryCopy::remove()
{
    QFile::remove(m_stem + ".dynpert");
    QFile::remove(m_stem + ".origin");
    m_lock.unlock();
}

Autosave::Autosave(Document& document, const DiskWatch& disk) : m_document(document), m_disk(disk)
{
    m_writer.setMaxThreadCount(1);
    m_delay.setSingleShot(true);
    m_delay.setInterval(std::chrono::seconds(1));
    connect(&m_delay, &QTimer::timeout, this, &Autosave::write);
    // Further edits do not put the copy off, so it also keeps up with a long drag.
    const auto schedule = [this] {
        if (!m_delay.isActive())
            m_delay.start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, [this, schedule](bool clean) {
        if (clean)
            discard();
        else
            schedule();
    });
}

void Autosave::takeOver(std::shared_ptr<RecoveryCopy> copy)
{
    discard();
    m_copy = std::move(copy);
}

void Autosave::discard()
{
    m_delay.stop();
    if (m_copy)
        m_writer.start([copy = m_copy] { copy->remove(); });
    m_copy.reset();
    report({});
}

void Autosave::write()
{
    if (m_document.undoStack().isClean())
        return;
    if (!m_copy)
        m_copy = std::make_shared<RecoveryCopy>();
    m_writer.start([this, copy = m_copy, project = m_document.snapshot(), origin = m_disk.origin()] {
        QString failure;
        try {
            copy->write(*project, origin);
        } catch (const Refusal& refusal) {
            failure = translated(refusal.problems());
        }
        QMetaObject::invokeMethod(this, [this, copy, failure] {
            if (copy == m_copy)
                report(failure);
        });
    });
}

void Autosave::report(const QString& failure)
{
    if (failure == m_failure)
        return;
    m_failure = failure;
    emit failureChanged(failure);
}

} // namespace dynpert::ui
