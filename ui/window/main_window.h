#pragma once

#include "ui/document/results.h"
#include "ui/exchange/files/file_keeper.h"
#include "ui/window/menus.h"
#include "ui/window/workspace.h"

#include <QMainWindow>

namespace dynpert::ui {

/// One open project. What the window shows and offers is listed in contents.cpp.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;
    /// Shows a window with an empty project, which deletes itself when it is closed.
    static MainWindow* openAnother();

    Document& document() { return m_document; }
    Results& results() { return m_results; }
    FileKeeper& files() { return m_files; }
    Menus& menus() { return *m_menus; }
    Workspace& workspace() { return *m_workspace; }

    /// Creates a view, as a tab or a dock of `area`.
    template <typename View>
    View* addView(Area area, const QString& name, const QString& title)
    {
        auto* view = new View(m_document, m_results);
        m_workspace->add(area, view, name, title);
        return view;
    }

    /// The first in this window, and each further one in a window of its own.
    void openFiles(const QStringList& paths);

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void setUp();
    void tearDown();
    /// Makes all views and menus anew, round the same document and results.
    void retranslate();
    void showTitle();

    Document m_document;
    Results m_results;
    Banners* m_banners;
    FileKeeper m_files;
    std::optional<Menus> m_menus;
    Workspace* m_workspace = nullptr;
    QList<QPointer<QObject>> m_contents; ///< the children that setUp() made, latest first
    QTimer m_retranslation;
};

} // namespace dynpert::ui
