#include "ui/exchange/files/disk_watch.h"

#include "core/io/files.h"
#include "core/model/problem.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace dynpert::ui {

Origin Origin::of(const QString& path, const QByteArray& bytes)
{
    return {QFileInfo(path).absoluteFilePath(),
            QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex()};
}

DiskWatch::DiskWatch()
{
    // Another program may take several steps to write the file.
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(std::chrono::milliseconds(200));
    connect(&m_quiet, &QTimer::timeout, this, &DiskWatch::checkFile);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_quiet, qOverload<>(&QTimer::start));
    // A file that was removed is no longer watched, so its return shows only in the folder.
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (m_watcher.files().isEmpty())
            m_quiet.start();
    });
}

void DiskWatch::follow(const Origin& origin)
{
    m_origin = origin;
    m_lastSeen = origin.digest;
    m_quiet.stop();
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    if (origin.path.isEmpty())
        return;
    m_watcher.addPaths({origin.path, QFileInfo(origin.path).path()});
    m_quiet.start();
}

QByteArray DiskWatch::digestNow() const
{
    if (!QFileInfo(m_origin.path).isFile())
        return {};
    try {
        return Origin::of(m_origin.path, readFile(m_origin.path)).digest;
    } catch (const Refusal&) {
        return "unreadable"; // unlike every digest, so the file counts as changed
    }
}

DiskWatch::FileState DiskWatch::stateAt(const QByteArray& digest) const
{
    if (digest == m_origin.digest)
        return FileState::Same;
    return digest.isEmpty() ? FileState::Gone : FileState::Changed;
}

DiskWatch::FileState DiskWatch::state() const
{
    return stateAt(digestNow());
}

void DiskWatch::checkFile()
{
    if (m_watcher.files().isEmpty() && QFileInfo::exists(m_origin.path))
        m_watcher.addPath(m_origin.path);
    const QByteArray digest = digestNow();
    if (digest == m_lastSeen)
        return;
    m_lastSeen = digest;
    emit noticed(stateAt(digest));
}

} // namespace dynpert::ui
