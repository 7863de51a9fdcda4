#pragma once

#include <QKeySequence>
#include <QObject>

class QAction;
class QMainWindow;
class QSplitter;
class QTabWidget;

namespace dynpert::ui {

/// Lets one pane of tabs fill the window, by hiding the docks and the other panes, and puts them back.
class WindowFiller : public QObject {
    Q_OBJECT

public:
    /// The panes are the widgets of `splitter`, which owns the filler.
    WindowFiller(QMainWindow& window, QSplitter& splitter);

    /// Makes the checkable command that lets `pane` fill the window. A double click on a tab triggers it too.
    QAction* addCommand(QTabWidget& pane, const QString& name, const QString& text, const QKeySequence& keys);
    const QList<QAction*>& commands() const { return m_commands; }

    /// Null while the window has its usual layout.
    const QTabWidget* fillingPane() const { return m_filling; }
    /// Brings the usual layout back.
    void restore();

private:
    void fillWith(QTabWidget& pane);
    void updateCommands();

    QMainWindow& m_window;
    QSplitter& m_splitter;
    QList<QAction*> m_commands; ///< each is a child of its pane
    QTabWidget* m_filling = nullptr;
    QByteArray m_usualDocks;
    QByteArray m_usualSplit;
};

} // namespace dynpert::ui
