#include "ui/window/workspace.h"

#include "ui/widgets/notices/banners.h"
#include "ui/window/flat_style.h"
#include "ui/window/window_filler.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QKeyEvent>
#include <QMainWindow>
#include <QMenu>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

#include <numeric>
#include <utility>

namespace dynpert::ui {
namespace {

// Widths are in digits of the window's font.
constexpr int firstDockWidth = 41;
constexpr int widestFormDemand = 56;
/// A narrower window starts with all docks in one column.
constexpr int narrowestForTwoColumns = 150;

/// Tabs that move closer together before any has to be scrolled to.
class SnugTabs final : public QTabWidget {
public:
    SnugTabs() { setTabBar(new Bar); }

private:
    class Bar final : public QTabBar {
        QSize minimumTabSizeHint(int index) const override
        {
            return tabSizeHint(index) - QSize(spareTabPadding, 0);
        }
    };
};

QTabWidget* makeTabs(const char* name, const QString& spoken)
{
    auto* tabs = new SnugTabs;
    tabs->setObjectName(name);
    tabs->setDocumentMode(true);
    tabs->tabBar()->setAccessibleName(spoken);
    // Otherwise the largest of the views, though hidden, would decide how small the window can be.
    tabs->setMinimumSize(320, 120);
    return tabs;
}

/// Puts a button for `command` at the far end of `tabs`, in a row to which more can be added.
QBoxLayout* addCorner(QTabWidget& tabs, QAction* command)
{
    auto* button = new QToolButton;
    button->setDefaultAction(command);
    button->setObjectName(command->objectName() + "Button");
    button->setAutoRaise(true);
    button->setFixedSize(Workspace::cornerButtonSize, Workspace::cornerButtonSize);
    auto* corner = new QWidget;
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(button);
    tabs.setCornerWidget(corner);
    return row;
}

/// Scrolls up and down only: it widens for a form that needs more, within reason.
class FormScroller final : public QScrollArea {
public:
    QSize minimumSizeHint() const override
    {
        const int needed = widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width();
        return {std::min(needed, widestFormDemand * fontMetrics().horizontalAdvance(u'0')),
                QScrollArea::minimumSizeHint().height()};
    }

protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::LayoutRequest)
            updateGeometry();
        return QScrollArea::event(event);
    }
};

/// The left docks share one column, so none can count on the height that it would like.
QWidget* scrolling(QWidget* view)
{
    if (auto* list = qobject_cast<QAbstractScrollArea*>(view)) {
        list->setFrameShape(QFrame::NoFrame);
        return list;
    }
    view->setContentsMargins(8, 5, 8, 3);
    auto* area = new FormScroller;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(view);
    return area;
}

const char* docksKey(Qt::LayoutDirection direction)
{
    return direction == Qt::LeftToRight ? "docks" : "mirroredDocks";
}

/// Qt does not mirror docks.
Qt::DockWidgetArea sideOf(Area area, Qt::LayoutDirection direction)
{
    return (area == Area::Left) == (direction == Qt::LeftToRight) ? Qt::LeftDockWidgetArea
                                                                  : Qt::RightDockWidgetArea;
}

} // namespace

Workspace::Workspace(QMainWindow& window, Banners* banners)
    : m_window(window), m_direction(window.layoutDirection()), m_banners(banners),
      m_splitter(new QSplitter(Qt::Vertical)), m_editors(makeTabs("editors", tr("Editors"))),
      m_results(makeTabs("results", tr("Results"))), m_filler(new WindowFiller(window, *m_splitter)),
      m_editorsCorner(addCorner(*m_editors, m_filler->addCommand(*m_editors, "fillWithEditor",
                                                                 tr("Fill Window with &Editor"),
                                                                 Qt::SHIFT | Qt::Key_F11))),
      m_tabMenu(new QMenu(tr("Go &To"), this)), m_dockMenu(new QMenu(tr("Pa&nels"), this))
{
    addCorner(*m_results, m_filler->addCommand(*m_results, "fillWithResults", tr("&Fill Window with Results"),
                                               Qt::Key_F11));
    // F1 and the arrow keys then apply to the tab that was clicked.
    connect(m_results, &QTabWidget::tabBarClicked, this, [this] { m_results->tabBar()->setFocus(); });
    m_splitter->addWidget(m_editors);
    m_splitter->addWidget(m_results);
    m_splitter->setChildrenCollapsible(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(m_banners);
    column->addWidget(m_splitter, 1);
    window.setCentralWidget(this);
    window.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
}

QList<QAction*> Workspace::viewActions() const
{
    return QList{m_tabMenu->menuAction(), m_dockMenu->menuAction()} + m_filler->commands();
}

void Workspace::add(Area area, QWidget* view, const QString& name, const QString& title)
{
    if (area == Area::Left || area == Area::Right) {
        auto* dock = new QDockWidget(title);
        dock->setObjectName(name + "Dock");
        dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
        dock->setWidget(area == Area::Left ? scrolling(view) : view);
        m_window.addDockWidget(sideOf(area, m_direction), dock);
        m_dockMenu->addAction(dock->toggleViewAction());
        m_docks.append(dock);
        // Qt makes a tab bar whenever docks are stacked.
        connect(dock, &QDockWidget::visibilityChanged, this, [this] {
            for (QTabBar* bar : m_window.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly))
                bar->setAccessibleName(m_dockMenu->menuAction()->iconText());
        });
        return;
    }
    QTabWidget* tabs = area == Area::Editors ? m_editors : m_results;
    tabs->tabBar()->setTabData(tabs->addTab(view, title), name);
    QAction* action = m_tabMenu->addAction(title, view, [this, view] {
        reveal(view);
        view->setFocus();
    });
    action->setObjectName(name + "Tab");
    if (const qsizetype number = m_tabMenu->actions().size(); number <= 9)
        action->setShortcut(Qt::ALT | static_cast<Qt::Key>(Qt::Key_0 + number));
}

QDockWidget* Workspace::dockOf(QWidget* view) const
{
    const auto found =
        std::ranges::find_if(m_docks, [view](QDockWidget* dock) { return dock->isAncestorOf(view); });
    return found == m_docks.end() ? nullptr : *found;
}

void Workspace::reveal(QWidget* view)
{
    if (const QTabWidget* pane = m_filler->fillingPane(); pane && !pane->isAncestorOf(view))
        m_filler->restore();
    if (QDockWidget* dock = dockOf(view)) {
        dock->show();
        dock->raise();
    }
    for (QTabWidget* tabs : {m_editors, m_results}) {
        if (tabs->indexOf(view) < 0)
            continue;
        tabs->setTabVisible(tabs->indexOf(view), true);
        tabs->setCurrentWidget(view);
    }
}

void Workspace::showFirstResultInPlaceOf(QWidget* view)
{
    if (m_results->currentWidget() == view)
        m_results->setCurrentIndex(0);
}

void Workspace::setTabWanted(QWidget* view, bool isWanted)
{
    QTabWidget* tabs = m_editors->indexOf(view) >= 0 ? m_editors : m_results;
    const int tab = tabs->indexOf(view);
    // Qt forgets to lay the tabs out when it is told what already holds.
    if (const bool isShown = isWanted || tabs->currentIndex() == tab; isShown != tabs->isTabVisible(tab))
        tabs->setTabVisible(tab, isShown);
}

void Workspace::setEditorsCorner(QWidget* widget)
{
    m_editorsCorner->insertWidget(0, widget);
}

void Workspace::keepDockFittedTo(QWidget* view)
{
    m_fittedView = view;
    // Queued, so that the docks have been laid out.
    connect(dockOf(view), &QDockWidget::visibilityChanged, this, &Workspace::refitDock, Qt::QueuedConnection);
}

void Workspace::refitDock()
{
    QWidget* view = m_fittedView;
    // A height that the user has given it lasts until the view asks for another.
    if (view->sizeHint().height() == m_fittedHeight)
        return;
    QDockWidget* dock = dockOf(view);
    QDockWidget* above = m_docks.value(m_docks.indexOf(dock) - 1);
    // The user may have moved or closed either.
    if (!above || !above->isVisible() || !dock->isVisible() || above->x() != dock->x() ||
        above->y() >= dock->y())
        return;
    m_fittedHeight = view->sizeHint().height();
    // Beyond a few lines, it takes only what the form above can spare.
    constexpr int linesAlwaysGranted = 7;
    const auto* form = qobject_cast<const QScrollArea*>(above->widget());
    const int spare = form ? form->height() - form->widget()->sizeHint().height() : 0;
    const int most = std::max(linesAlwaysGranted * fontMetrics().height(), view->height() + spare);
    const int growth = std::min(m_fittedHeight, most) - view->height();
    m_window.resizeDocks({above, dock}, {above->height() - growth, dock->height() + growth}, Qt::Vertical);
}

void Workspace::retitle(QWidget* view, const QString& title)
{
    dockOf(view)->setWindowTitle(title);
}

QString Workspace::nameOfViewAt(QWidget* widget) const
{
    if (const QDockWidget* dock = dockOf(widget))
        return dock->objectName().remove("Dock");
    for (const QTabWidget* tabs : {m_editors, m_results}) {
        if (tabs->isAncestorOf(widget))
            return tabs->tabBar()->tabData(tabs->currentIndex()).toString();
    }
    return {};
}

void Workspace::setFirstSizes()
{
    m_splitter->setSizes({1000, 1100});
    const int digit = fontMetrics().horizontalAdvance(u'0');
    const int line = fontMetrics().height();
    const int titleHeight = 2 * line + 4; // with a little to spare, so that no form needs a scroll bar
    QList<QDockWidget*> column;
    QList<int> heights;
    for (QDockWidget* dock : std::as_const(m_docks)) {
        m_window.resizeDocks({dock}, {firstDockWidth * digit}, Qt::Horizontal);
        if (m_window.dockWidgetArea(dock) != sideOf(Area::Left, m_direction))
            continue;
        const auto* area = qobject_cast<QScrollArea*>(dock->widget());
        column.append(dock);
        heights.append((area ? area->widget() : dock->widget())->sizeHint().height() + titleHeight);
    }
    // The form of the selected activity, in the middle, grows with what is selected. So it gets what is left.
    const int columnHeight = isVisible() ? height() : m_window.height() - 6 * line;
    heights[heights.size() / 2] += columnHeight - std::reduce(heights.begin(), heights.end());
    m_window.resizeDocks(column, heights, Qt::Vertical);
}

void Workspace::stackDocksIfNarrow()
{
    if (m_window.width() >= narrowestForTwoColumns * fontMetrics().horizontalAdvance(u'0'))
        return;
    for (QDockWidget* dock : m_docks.mid(1))
        m_window.tabifyDockWidget(m_docks.constFirst(), dock);
    m_docks.constLast()->raise();
    m_splitter->setSizes({1000, 1600});
}

void Workspace::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && m_filler->fillingPane())
        m_filler->restore();
    else
        QWidget::keyPressEvent(event);
}

void Workspace::resizeEvent(QResizeEvent* event)
{
    QWidget::resizeEvent(event);
    // The widget in the corner sizes itself by the width that the tabs leave free, which has just changed.
    m_editorsCorner->itemAt(0)->widget()->updateGeometry();
    // Qt shares a change in the window's height among all docks.
    if (m_fittedView && event->size().height() != event->oldSize().height()) {
        m_fittedHeight = 0;
        QMetaObject::invokeMethod(this, &Workspace::refitDock, Qt::QueuedConnection);
    }
}

void Workspace::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    if (std::exchange(m_hasFirstLayout, false))
        stackDocksIfNarrow();
}

void Workspace::restoreLayout()
{
    m_firstState = m_window.saveState();
    QSettings settings;
    settings.beginGroup("window");
    if (!m_window.isVisible() && !m_window.restoreGeometry(settings.value("geometry").toByteArray())) {
        const QSize wanted(1500, 920);
        const QSize room = screen()->availableSize();
        m_window.resize(wanted.boundedTo(room));
        if (m_window.size() != wanted)
            m_window.setWindowState(Qt::WindowMaximized);
    }
    m_hasFirstLayout = !m_window.restoreState(settings.value(docksKey(m_direction)).toByteArray());
    if (m_hasFirstLayout)
        setFirstSizes();
    if (isVisible() && std::exchange(m_hasFirstLayout, false))
        stackDocksIfNarrow();
    m_splitter->restoreState(settings.value("splitter").toByteArray());
    for (QTabWidget* tabs : {m_editors, m_results}) {
        for (int tab = 0; tab < tabs->count(); ++tab) {
            if (tabs->isTabVisible(tab) && tabs->tabBar()->tabData(tab) == settings.value(tabs->objectName()))
                tabs->setCurrentIndex(tab);
        }
    }
}

void Workspace::saveLayout()
{
    m_filler->restore();
    QSettings settings;
    settings.beginGroup("window");
    settings.setValue("geometry", m_window.saveGeometry());
    settings.setValue(docksKey(m_direction), m_window.saveState());
    settings.setValue("splitter", m_splitter->saveState());
    for (const QTabWidget* tabs : {m_editors, m_results})
        settings.setValue(tabs->objectName(), tabs->tabBar()->tabData(tabs->currentIndex()));
}

void Workspace::resetLayout()
{
    m_filler->restore();
    m_window.restoreState(m_firstState);
    setFirstSizes();
    stackDocksIfNarrow();
}

} // namespace dynpert::ui
