#pragma once

#include "ui/document/job.h"
#include "ui/editor/canvas/lit_paths.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace dynpert::ui::canvas {

/// Lies across the top of the canvas while critical paths are asked for. It chooses how many are lit, and
/// says how they were found or why there are none.
class CriticalPathBar final : public QWidget {
    Q_OBJECT

public:
    /// The two actions are checkable. The bar is shown while `showsPaths` is checked.
    CriticalPathBar(QAction& showsPaths, QAction& hidesRest, QWidget* parent);

    /// Takes the criticalities from the latest result of `simulation`. `isComing`: it runs, or is about to.
    void follow(const Job<Forecast>& simulation, bool isComing);
    /// Nothing while the bar is off, or has no simulation.
    const std::optional<LitPaths>& paths() const { return m_paths; }
    /// For under a picture of the paths; empty while there are none.
    QString caption() const;

signals:
    void pathsChanged();

private:
    void refresh();

    QAction& m_showsPaths;
    QAction& m_hidesRest;
    QComboBox* m_leastShare;
    QLabel* m_remark;
    Snapshot m_project;                           ///< the one that was simulated
    std::shared_ptr<const Forecast> m_simulation; ///< may be null
    bool m_isCurrent = false;
    QString m_whyNone; ///< what to say while there is no simulation
    std::optional<LitPaths> m_paths;
};

} // namespace dynpert::ui::canvas
