#pragma once

#include "ui/document/document.h"
#include "ui/exchange/files/disk_watch.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>

namespace dynpert::ui {

/// A copy of unsaved work in the user's data folder. Whoever holds this object holds the copy's lock, which
/// lapses when the process dies.
class RecoveryCopy {
public:
    /// A new copy, with nothing on disk yet.
    RecoveryCopy();
    /// The copies that no running window holds, newest first.
    static std::vector<std::shared_ptr<RecoveryCopy>> abandoned();

    /// Both throw a Refusal.
    void write(const Project& project, const Origin& origin);
    Project project() const;

    Origin origin() const;
    QDateTime time() const;
    void remove();

private:
    explicit RecoveryCopy(const QString& name);

    QString m_stem; ///< the path of its files, without their extensions
    QLockFile m_lock;
};

/// Keeps a RecoveryCopy at most a second behind the document, for as long as that has unsaved changes.
class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Document& document, const DiskWatch& disk);

    /// Goes on with `copy`, whose project the document now holds.
    void takeOver(std::shared_ptr<RecoveryCopy> copy);
    /// For work that is saved, or that the user has chosen to give up.
    void discard();

signals:
    /// `failure` is empty once copies can be written again.
    void failureChanged(const QString& failure);

private:
    void write();
    void report(const QString& failure);

    Document& m_document;
    const DiskWatch& m_disk;
    std::shared_ptr<RecoveryCopy> m_copy;
    QString m_failure;
    QTimer m_delay;
    QThreadPool m_writer; ///< last, so that it finishes first
};

} // namespace dynpert::ui
