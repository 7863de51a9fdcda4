#pragma once

#include "core/model/problem.h"
#include "ui/document/worker.h"
#include "ui/exchange/files/autosave.h"

namespace dynpert::ui {

class Banners;
struct Example;

/// Opens and saves a window's document, and sees to it that no work is lost. Whatever replaces the project
/// asks about unsaved changes first. Each command tells the user itself why it failed, and returns false then
/// or when the user has cancelled it.
class FileKeeper : public QObject {
    Q_OBJECT

public:
    /// Dialogs appear over the window of `banners`.
    FileKeeper(Document& document, Banners& banners);

    /// Empty until the project has been saved.
    const QString& path() const { return m_disk.origin().path; }
    /// The file's name, or else the project's.
    QString title() const;
    bool isModified() const { return !m_document.undoStack().isClean(); }
    /// Where a file dialog should start.
    QString folder() const;
    /// A path in folder() for a file of this project, with `suffix` after the dot.
    QString suggestedPath(const QString& suffix) const;

    bool startNew();
    bool openExample(const Example& example);
    bool open(const QString& path);
    bool chooseAndOpen();
    /// Opens a project that is in no file of ours yet, such as an imported one, as unsaved work.
    bool adopt(Project project);

    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Asks about unsaved changes, and returns whether the window may close. If so, its recovery copy is
    /// removed.
    bool release();

    /// Offers the unsaved work of each window that did not close properly.
    void offerRecovery();

    /// Is offered each file to open that is not named *.dynpert. It returns true if it takes the file, and
    /// otherwise the file is opened as a project.
    using Importer = std::function<bool(const QString& path)>;
    void setImporter(Importer importer) { m_importer = std::move(importer); }

signals:
    /// The title or isModified() may have changed.
    void changed();
    void saved(const QString& path);

private:
    /// Offers to save any changes. Returns false if the user cancels, or the saving fails.
    bool mayReplace();
    bool replace(Project project);
    void install(Project project, const Origin& origin);
    bool load(const QString& path, bool askFirst);
    bool recover(const std::shared_ptr<RecoveryCopy>& copy);
    void warnOfDisk(DiskWatch::FileState state);

    Document& m_document;
    Banners& m_banners;
    DiskWatch m_disk;
    Autosave m_autosave;
    Importer m_importer;
    Worker m_worker;
};

} // namespace dynpert::ui
