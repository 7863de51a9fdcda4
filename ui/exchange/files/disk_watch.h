#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace dynpert::ui {

/// The file that a project came from, and what it held when it was last read or written.
struct Origin {
    QString path;      ///< absolute; empty for a project that was never saved
    QByteArray digest; ///< the SHA-256 of its content

    static Origin of(const QString& path, const QByteArray& bytes);
};

/// Notices when another program changes or removes a project's file.
class DiskWatch : public QObject {
    Q_OBJECT

public:
    enum class FileState { Same, Changed, Gone };

    DiskWatch();

    const Origin& origin() const { return m_origin; }
    void follow(const Origin& origin);
    /// Reads the file, since a network drive may announce nothing, and a time stamp proves nothing.
    FileState state() const;

signals:
    /// Emitted once for each new content of the file.
    void noticed(dynpert::ui::DiskWatch::FileState state);

private:
    /// Empty if the file is gone.
    QByteArray digestNow() const;
    FileState stateAt(const QByteArray& digest) const;
    void checkFile();

    Origin m_origin;
    QByteArray m_lastSeen; ///< the digest at the last check
    QFileSystemWatcher m_watcher;
    QTimer m_quiet; ///< runs out once the file has been left alone for a moment
};

} // namespace dynpert::ui
