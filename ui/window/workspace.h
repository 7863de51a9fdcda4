#pragma once

#include <QWidget>

class QBoxLayout;
class QDockWidget;
class QMainWindow;
class QMenu;
class QSplitter;
class QTabWidget;

namespace dynpert::ui {

class Banners;
class WindowFiller;

/// Where in the window a view lives.
enum class Area {
    Editors, ///< a tab of the upper middle
    Results, ///< a tab of the lower middle
    Left,    ///< a dock, on the other side in a right-to-left language
    Right,
};

/// The middle of the window and the docks around it, whose arrangement is remembered.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// The side, in pixels, of the button at the far end of each row of tabs.
    static constexpr int cornerButtonSize = 24;

    /// Becomes the central widget of `window`, and shows `banners` at its top.
    Workspace(QMainWindow& window, Banners* banners);

    Banners& banners() const { return *m_banners; }
    /// A menu of the tabs, a menu of the docks, and the commands that let a view fill the window.
    QList<QAction*> viewActions() const;

    /// `name` stands for the view in the remembered layout.
    void add(Area area, QWidget* view, const QString& name, const QString& title);
    /// Brings the tab or dock that holds `view` to the front.
    void reveal(QWidget* view);
    /// If `view` is the result in front, brings the first result to the front.
    void showFirstResultInPlaceOf(QWidget* view);
    /// Hides the tab of `view`, unless it is in front. reveal() shows it again.
    void setTabWanted(QWidget* view, bool isWanted);
    /// Puts `widget` at the far end of the editors' tabs.
    void setEditorsCorner(QWidget* widget);
    /// Gives the dock of `view` the height that `view` asks for, whenever it is shown and on refitDock(). The
    /// dock above it takes up the difference. Only one dock can be so fitted.
    void keepDockFittedTo(QWidget* view);
    void refitDock();
    void retitle(QWidget* view, const QString& title);
    /// The name of the tab or dock that holds `widget`; empty where none does.
    QString nameOfViewAt(QWidget* widget) const;

    /// Call it once, after the last add().
    void restoreLayout();
    void saveLayout();
    void resetLayout();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QDockWidget* dockOf(QWidget* view) const;
    void setFirstSizes();
    /// Where two columns of docks would crush the middle, they become the tabs of one.
    void stackDocksIfNarrow();

    QMainWindow& m_window;
    Qt::LayoutDirection m_direction; ///< the direction for which the docks were placed
    Banners* m_banners;
    QSplitter* m_splitter;
    QTabWidget* m_editors;
    QTabWidget* m_results;
    WindowFiller* m_filler;
    QBoxLayout* m_editorsCorner;
    QMenu* m_tabMenu;
    QMenu* m_dockMenu;
    QList<QDockWidget*> m_docks;
    QWidget* m_fittedView = nullptr;
    int m_fittedHeight = 0; ///< what it asked for when it was last fitted
    QByteArray m_firstState;
    bool m_hasFirstLayout = false; ///< no layout was remembered, and the window is not yet shown
};

} // namespace dynpert::ui
