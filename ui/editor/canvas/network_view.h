#pragma once

#include "core/forecast/forecast.h"
#include "core/model/edits.h"
#include "ui/document/job.h"
#include "ui/editor/canvas/plane_view.h"

#include <memory>

namespace dynpert::ui {

class Results;

namespace canvas {
struct Actions;
class CriticalPathBar;
class Editor;
class Legend;
class Minimap;
class NameBox;
class NetworkScene;
class Footnote;
class Picker;
class PointerTool;
class Presenter;
} // namespace canvas

/// The editor of the activity-on-node network.
class NetworkView final : public canvas::PlaneView {
    Q_OBJECT

public:
    NetworkView(Document& document, Results& results, QWidget* parent = nullptr);
    ~NetworkView() override;

    // For the window's menus and toolbar. A null stands for a separator.
    QList<QAction*> editActions() const;
    QList<QAction*> networkActions() const;
    QList<QAction*> viewActions() const;
    QList<QAction*> toolActions() const;

    const canvas::NetworkScene& network() const;
    /// Call it whenever the job that simulates the document's allocation changes. `isComing` tells whether it
    /// runs or is about to. Critical paths come from it.
    void followSimulation(const Job<Forecast>& simulation, bool isComing);
    /// What a picture of network() needs said under it; may be empty.
    QString caption() const;
    QSize sizeHint() const override { return {720, 360}; }

signals:
    /// One of the actions is about to need the canvas on the screen.
    void wantsToBeSeen();
    /// Paste found cells of a spreadsheet on the clipboard.
    void cellsPasted();
    /// The user has asked for critical paths.
    void simulationWanted();

protected:
    void changeEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void connectEditing();
    void connectViewing();
    void connectCriticalPaths();
    /// Places the overlays for the present size, and keeps the whole network in sight if it was.
    void followViewport();
    void updateLegendAndActions();
    void followPlaces();
    void followSelection();
    /// Shows the whole network, and goes on doing so until the user moves the view or edits in it.
    void showWhole();
    /// After an edit, shows the whole network again if it was whole before and can still be read.
    void keepAllInSight();
    QRectF selectionBounds() const;
    /// Where the user would expect something new: at the context menu, or under the pointer, or in the
    /// middle.
    QPointF spot() const;
    void offerRework(const Link& back);
    void beginRenaming(const std::string& id, Gesture gesture);
    void step(QPointF direction, bool extends);

    Document& m_document;
    std::unique_ptr<canvas::Presenter> m_presenter;
    std::unique_ptr<canvas::Editor> m_editor;
    std::unique_ptr<canvas::Actions> m_actions;
    canvas::Minimap* m_minimap;
    canvas::Footnote* m_note;
    canvas::CriticalPathBar* m_pathBar;
    canvas::Legend* m_legend;
    canvas::NameBox* m_nameBox;
    canvas::Picker* m_picker;
    std::unique_ptr<canvas::PointerTool> m_pointer;

    std::function<void(const QString&)> m_rename; ///< takes what is typed in m_nameBox
    std::string m_cursor;                         ///< the activity that the arrow keys go on from
    std::optional<QPointF> m_menuSpot;
    QRectF m_seen; ///< the visible area, as it was before the viewport last changed
    bool m_isRenaming = false;
    bool m_showedAll = false;        ///< before the latest edit
    bool m_keepsShowingWhole = true; ///< see showWhole()
};

} // namespace dynpert::ui
