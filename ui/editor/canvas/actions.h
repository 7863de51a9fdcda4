#pragma once

#include <QCoreApplication>

class QAction;
class QWidget;

namespace dynpert::ui::canvas {

/// The canvas's commands with their words, icons and keys, not yet connected to anything.
struct Actions {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::canvas::Actions)

public:
    /// `view` owns them, and most of the keys work only while it has the focus.
    explicit Actions(QWidget& view);

    void enableFor(std::size_t activities, std::size_t selectedActivities, std::size_t selectedLinks) const;

    QAction* add;
    QAction* addSuccessor;
    QAction* addPredecessor;
    QAction* addParallel;
    QAction* insert;
    QAction* linkTo;
    QAction* nextLink;
    QAction* rename;
    QAction* remove;
    QAction* bridge;
    QAction* cut;
    QAction* copy;
    QAction* paste;
    QAction* duplicate;
    QAction* selectAll;
    QAction* find;
    QAction* arrange;
    QAction* snap;
    QAction* zoomIn;
    QAction* zoomOut;
    QAction* actualSize;
    QAction* fit;
    QAction* fitSelection;
    QAction* criticalPaths;
    QAction* hideRest;
};

} // namespace dynpert::ui::canvas
