#include "ui/exchange/files/file_keeper.h"

#include "core/io/wording.h"
#include "ui/exchange/files/examples.h"
#include "ui/exchange/files/file_question.h"
#include "ui/exchange/files/project_io.h"
#include "ui/exchange/files/recent_files.h"
#include "ui/widgets/notices/banners.h"
#include "ui/widgets/text/time_unit.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QStandardPaths>

namespace dynpert::ui {
namespace {

// The topics of the banners.
constexpr const char* diskTopic = "disk";
constexpr const char* fileWarningsTopic = "warnings";
constexpr const char* autosaveTopic = "autosave";

constexpr std::size_t mostProblemsInBanner = 3;
constexpr std::size_t mostProblemsInDialog = 8;

/// The first `count` problems, and how many more there are.
QString firstFew(const Problems& problems, std::size_t count)
{
    if (problems.size() <= count)
        return translated(problems);
    return translated(Problems(problems.begin(), problems.begin() + count)) + u'\n' +
           FileKeeper::tr("Further messages: %1.")
               .arg(QLocale().toString(qulonglong(problems.size() - count)));
}

QString projectFilter()
{
    return FileKeeper::tr("DynPERT projects (*.dynpert)");
}

} // namespace

FileKeeper::FileKeeper(Document& document, Banners& banners)
    : m_document(document), m_banners(banners), m_autosave(document, m_disk)
{
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &FileKeeper::changed);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Labels))
            emit changed();
    });
    connect(&m_disk, &DiskWatch::noticed, this, &FileKeeper::warnOfDisk);
    connect(&m_autosave, &Autosave::failureChanged, this, [this](const QString& failure) {
        if (failure.isEmpty())
            m_banners.dismiss(autosaveTopic);
        else
            m_banners.post(autosaveTopic, tr("Unsaved changes would not survive a crash. %1").arg(failure),
                           {{tr("Save"), [this] { return save(); }}});
    });
}

QString FileKeeper::title() const
{
    if (!path().isEmpty())
        return QFileInfo(path()).fileName();
    const QString name = QString::fromStdString(m_document.project().name).simplified();
    return name.isEmpty() ? tr("Untitled") : name;
}

QString FileKeeper::folder() const
{
    const QString latest = path().isEmpty() ? recentFiles().value(0) : path();
    for (const QString& candidate : {latest.isEmpty() ? latest : QFileInfo(latest).path(),
                                     QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)}) {
        if (QFileInfo(candidate).isDir())
            return candidate;
    }
    return QDir::homePath();
}

QString FileKeeper::suggestedPath(const QString& suffix) const
{
    static const QRegularExpression unfit(QStringLiteral(R"([/\\:*?"<>|]|^\.)"));
    constexpr qsizetype longestStem = 80; // well within the 255 bytes that a file's name may have
    const QString stem = path().isEmpty() ? title().left(longestStem).replace(unfit, "-")
                                          : QFileInfo(path()).completeBaseName();
    return QDir(folder()).filePath(stem + u'.' + suffix);
}

bool FileKeeper::mayReplace()
{
    if (!isModified())
        return true;
    const int answer = askAboutFile(
        m_banners.window(), {.headline = tr("Save the changes to “%1”?").arg(title()),
                             .detail = tr("Otherwise they will be lost."),
                             .buttons = QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
                             .discardLabel = tr("&Don't Save")});
    if (answer == QMessageBox::Save)
        return save();
    return answer == QMessageBox::Discard;
}

void FileKeeper::install(Project project, const Origin& origin)
{
    m_banners.dismiss(diskTopic);
    m_banners.dismiss(fileWarningsTopic);
    m_disk.follow(origin);
    m_document.reset(std::move(project));
}

bool FileKeeper::replace(Project project)
{
    if (!mayReplace())
        return false;
    install(std::move(project), {});
    return true;
}

bool FileKeeper::startNew()
{
    return replace({.arrivalRate = 10,
                    .deadline = 0.5,
                    .units = {.time = TimeUnitText::singular("year").toStdString()}});
}

bool FileKeeper::openExample(const Example& example)
{
    return replace(example.project());
}

bool FileKeeper::adopt(Project project)
{
    if (!replace(std::move(project)))
        return false;
    m_document.undoStack().resetClean();
    return true;
}

bool FileKeeper::chooseAndOpen()
{
    const QString chosen = QFileDialog::getOpenFileName(m_banners.window(), tr("Open a Project"), folder(),
                                                        projectFilter() + ";;" + tr("All files (*)"));
    return !chosen.isEmpty() && open(chosen);
}

bool FileKeeper::open(const QString& path)
{
    if (m_importer && !path.endsWith(".dynpert", Qt::CaseInsensitive) && m_importer(path))
        return true;
    return load(path, true);
}

bool FileKeeper::load(const QString& path, bool askFirst)
{
    try {
        // A file that cannot be opened is no reason to ask about the changes.
        std::optional<OpenedFile> file = openedFile(path, m_worker, m_banners.window());
        if (file && askFirst && isModified()) {
            if (!mayReplace())
                return false;
            // The changes may just have been saved to this very file, so it is read again.
            file = openedFile(path, m_worker, m_banners.window());
        }
        if (!file)
            return false;
        install(std::move(file->loaded.project), file->origin);
        noteRecentFile(this->path());
        if (!file->loaded.warnings.empty())
            m_banners.post(fileWarningsTopic, firstFew(file->loaded.warnings, mostProblemsInBanner));
        return true;
    } catch (const Refusal& refusal) {
        const QFileInfo file(path);
        if (!file.exists())
            forgetRecentFile(file.absoluteFilePath());
        askAboutFile(m_banners.window(),
                     {tr("“%1” was not opened.").arg(file.fileName()),
                      firstFew(refusal.problems(), mostProblemsInDialog), QMessageBox::Ok});
        return false;
    }
}

bool FileKeeper::save()
{
    if (path().isEmpty())
        return saveAs();
    if (m_disk.state() != DiskWatch::FileState::Changed)
        return saveTo(path());
    const int answer = askAboutFile(
        m_banners.window(),
        {tr("“%1” has changed on disk since it was opened or saved.").arg(title()),
         tr("Overwriting it loses those changes. Saving under another name keeps both."),
         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, tr("Save &As…"), tr("&Overwrite")});
    if (answer == QMessageBox::Discard) // "Overwrite"
        return saveTo(path());
    if (answer == QMessageBox::Save) // "Save As"
        return saveAs();
    return false;
}

bool FileKeeper::saveAs()
{
    QFileDialog dialog(m_banners.window(), tr("Save the Project"), suggestedPath("dynpert"), projectFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("dynpert");
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().value(0));
}

bool FileKeeper::saveTo(const QString& path)
{
    const Snapshot project = m_document.snapshot();
    std::optional<Origin> written;
    try {
        written = writtenFile(project, path, m_worker, m_banners.window());
    } catch (const Refusal& refusal) {
        const QString comfort =
            tr("Nothing on disk was changed, and your work is still open. You can save it elsewhere.");
        const FileQuestion question{.headline = tr("The project was not saved."),
                                    .detail = translated(refusal.problems()) + "\n\n" + comfort,
                                    .buttons = QMessageBox::Save | QMessageBox::Cancel,
                                    .saveLabel = tr("Save &As…")};
        if (askAboutFile(m_banners.window(), question) != QMessageBox::Save)
            return false;
        return saveAs();
    }
    if (!written)
        return false;
    m_disk.follow(*written);
    m_banners.dismiss(diskTopic);
    // The project may have changed during the save: a layout that ran in the background may have finished.
    if (project == m_document.snapshot())
        m_document.undoStack().setClean();
    else
        m_document.undoStack().resetClean();
    noteRecentFile(this->path());
    emit changed();
    emit saved(this->path());
    return true;
}

bool FileKeeper::release()
{
    if (!mayReplace())
        return false;
    m_autosave.discard();
    return true;
}

void FileKeeper::warnOfDisk(DiskWatch::FileState state)
{
    if (state == DiskWatch::FileState::Same) {
        m_banners.dismiss(diskTopic);
        return;
    }
    if (state == DiskWatch::FileState::Gone) {
        // This window now holds the only copy.
        m_document.undoStack().resetClean();
        m_banners.post(diskTopic, tr("“%1” was moved or deleted by another program.").arg(title()),
                       {{tr("Save"), [this] { return save(); }}});
        return;
    }
    const auto reload = [this] {
        const FileQuestion question{.headline = tr("Reload “%1”?").arg(title()),
                                    .detail = tr("Your unsaved changes will be lost."),
                                    .buttons = QMessageBox::Discard | QMessageBox::Cancel,
                                    .discardLabel = tr("&Reload")};
        if (isModified() && askAboutFile(m_banners.window(), question) != QMessageBox::Discard)
            return false;
        // A copy of the path, since loading replaces the origin that holds it.
        return load(QString(path()), false);
    };
    const auto keep = [this] {
        m_document.undoStack().resetClean();
        return true;
    };
    m_banners.post(diskTopic, tr("“%1” was changed by another program.").arg(title()),
                   {{tr("Reload"), reload}, {tr("Keep Mine"), keep}});
}

void FileKeeper::offerRecovery()
{
    // The rest wait for the next start, rather than fill the window.
    constexpr int mostOffers = 3;
    int offers = 0;
    for (const std::shared_ptr<RecoveryCopy>& copy : RecoveryCopy::abandoned()) {
        const QString file = QFileInfo(copy->origin().path).fileName();
        const QString when = QLocale().toString(copy->time(), QLocale::ShortFormat);
        ++offers;
        const auto discard = [copy] {
            copy->remove();
            return true;
        };
        m_banners.post(
            QStringLiteral("recovery%1").arg(offers),
            file.isEmpty()
                ? tr("DynPERT did not close properly. It kept an unsaved project (%1).").arg(when)
                : tr("DynPERT did not close properly. It kept your changes to “%1” (%2).").arg(file, when),
            {{tr("Recover"), [this, copy] { return recover(copy); }}, {tr("Discard"), discard}});
        if (offers == mostOffers)
            break;
    }
}

bool FileKeeper::recover(const std::shared_ptr<RecoveryCopy>& copy)
{
    try {
        Project project = copy->project();
        if (!mayReplace())
            return false;
        install(std::move(project), copy->origin());
    } catch (const Refusal& refusal) {
        askAboutFile(m_banners.window(),
                     {tr("The work was not recovered."), firstFew(refusal.problems(), mostProblemsInDialog),
                      QMessageBox::Ok});
        return false;
    }
    m_autosave.takeOver(copy);
    m_document.undoStack().resetClean();
    return true;
}

} // namespace dynpert::ui
