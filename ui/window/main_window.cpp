#include "ui/window/main_window.h"

#include "ui/window/contents.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QMimeData>
#include <QStatusBar>
#include <QUrl>

namespace dynpert::ui {
namespace {

QStringList localFilesIn(const QMimeData& dropped)
{
    QStringList paths;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile())
            paths.append(url.toLocalFile());
    }
    return paths;
}

} // namespace

MainWindow::MainWindow()
    : m_results(m_document), m_menus(*this), m_workspace(new Workspace(*this)),
      m_files(m_document, m_workspace->banners())
{
    setAcceptDrops(true);
    m_files.startNew();
    furnish(*this);
    m_workspace->restoreLayout();
    connect(&m_files, &FileKeeper::changed, this, &MainWindow::showTitle);
    showTitle();
}

MainWindow::~MainWindow()
{
    // The views refer to the members, and QWidget would delete them only after those.
    hide();
    qDeleteAll(findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly));
    delete statusBar();
    delete m_workspace;
    m_document.undoStack().blockSignals(true);
}

MainWindow* MainWindow::openAnother()
{
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

void MainWindow::openFiles(const QStringList& paths)
{
    m_files.open(paths.front());
    for (const QString& path : paths.mid(1)) {
        MainWindow* window = openAnother();
        if (!window->files().open(path))
            window->close();
    }
}

void MainWindow::showTitle()
{
    // Qt puts the mark for unsaved changes in place of [*], and shows two in a row as one.
    setWindowTitle(m_files.title().replace("[*]", "[*][*]") + "[*]");
    setWindowModified(m_files.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files.release());
    if (event->isAccepted())
        m_workspace->saveLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!localFilesIn(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    const QStringList paths = localFilesIn(*event->mimeData());
    if (paths.isEmpty())
        return;
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, so that a question about unsaved changes does not hold up the program that was dragged from.
    QTimer::singleShot(0, this, [this, paths] { openFiles(paths); });
}

} // namespace dynpert::ui
