#pragma once

#include "core/model/edits.h"
#include "ui/editor/canvas/plane_view.h"

#include <memory>

namespace dynpert::ui {

class Document;
class Results;
enum class Gesture;

namespace canvas {
struct Actions;
class Editor;
class Legend;
class Minimap;
class NameBox;
class NetworkScene;
class Note;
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
    QSize sizeHint() const override { return {720, 360}; }

signals:
    /// One of the actions is about to need the canvas on the screen.
    void wantsToBeSeen();
    /// Paste found cells of a spreadsheet on the clipboard.
    void cellsPasted();

protected:
    void changeEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void connectEditing();
    void connectViewing();
    void followDocument();
    void followPlaces();
    void followSelection();
    /// Shows the whole network, or its start where the whole could not be read.
    void frame();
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
    canvas::Note* m_note;
    canvas::Legend* m_legend;
    canvas::NameBox* m_nameBox;
    canvas::Picker* m_picker;
    std::unique_ptr<canvas::PointerTool> m_pointer;

    std::function<void(const QString&)> m_rename; ///< takes what is typed in m_nameBox
    std::string m_cursor;                         ///< the activity that the arrow keys go on from
    std::optional<QPointF> m_menuSpot;
    bool m_isRenaming = false;
    bool m_showedAll = false;  ///< before the latest edit
    bool m_keepsFramed = true; ///< until the user moves the view or edits in it
};

} // namespace dynpert::ui
