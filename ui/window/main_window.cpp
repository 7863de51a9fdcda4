#include "ui/window/main_window.h"

#include "ui/widgets/notices/banners.h"
#include "ui/window/contents.h"

#include <QCloseEvent>
#include <QDialog>
#include <QMimeData>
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
    : m_results(m_document), m_banners(new Banners(this)), m_files(m_document, *m_banners)
{
    setAcceptDrops(true);
    m_files.startNew();
    setUp();
    connect(&m_files, &FileKeeper::changed, this, &MainWindow::showTitle);
    m_retranslation.setSingleShot(true);
    connect(&m_retranslation, &QTimer::timeout, this, &MainWindow::retranslate);
}

MainWindow::~MainWindow()
{
    // The views refer to the members, and QWidget would delete them only after those.
    hide();
    tearDown();
    m_document.undoStack().blockSignals(true);
}

void MainWindow::setUp()
{
    const QObjectList kept = children();
    m_menus.emplace(*this);
    m_workspace = new Workspace(*this, m_banners);
    addContents(*this);
    // A copy, since showing a dock changes the order of the children.
    const QObjectList all = children();
    for (QObject* child : all) {
        if (kept.contains(child))
            continue;
        m_contents.prepend(child);
        // Qt would show it only later, and until then leave it no room in the layout.
        if (auto* part = qobject_cast<QWidget*>(child); part && !part->isWindow() && isVisible())
            part->show();
    }
    m_workspace->restoreLayout();
    showTitle();
}

void MainWindow::tearDown()
{
    m_banners->setParent(this);
    for (const QPointer<QObject>& piece : std::exchange(m_contents, {}))
        delete piece.data();
}

void MainWindow::retranslate()
{
    // An editor hands over what was typed when it loses the focus.
    if (QWidget* focused = focusWidget())
        focused->clearFocus();
    m_workspace->saveLayout();
    // A modal dialog may hold work, so it keeps its language until it is closed.
    for (QDialog* dialog : findChildren<QDialog*>(Qt::FindDirectChildrenOnly)) {
        if (!dialog->isVisible() || !dialog->isModal())
            delete dialog;
    }
    tearDown();
    m_document.setStateMarks({});
    m_document.markProject({});
    m_results.retranslate();
    setLocale(QLocale());
    setUp();
    m_banners->show();
}

void MainWindow::changeEvent(QEvent* event)
{
    // Qt sends one for each catalogue, and passes it on to the children that are about to go.
    if (event->type() == QEvent::LanguageChange)
        m_retranslation.start();
    QMainWindow::changeEvent(event);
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
    QString title = m_files.title().replace("[*]", "[*][*]") + "[*]";
    // A right-to-left name would push its suffix to the far end of the title bar.
    setWindowTitle(title.isRightToLeft() ? title.prepend(QChar(0x200e)) : title);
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
