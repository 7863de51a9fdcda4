#pragma once

#include "ui/document/results.h"
#include "ui/editor/canvas/lit_paths.h"
#include "ui/editor/canvas/network_scene.h"

namespace dynpert::ui::canvas {

/// The changes after which nodes may stand elsewhere.
constexpr Changes placeChanges = Change::Positions | Change::Structure | Change::Baseline;

/// Keeps a scene in step with a document and its results. It holds what is not in the document: the automatic
/// places, the selected links and the lit paths.
class Presenter final : public QObject {
    Q_OBJECT

public:
    Presenter(Document& document, Results& results);

    NetworkScene& scene() { return m_scene; }
    const NetworkScene& scene() const { return m_scene; }
    /// Where every activity and ghost of the document's project stands.
    const Places& places() const { return m_places; }
    /// Where the nodes are drawn: places(), unless all but the lit paths are hidden.
    const Places& shownPlaces() const { return m_litOnlyPlaces ? *m_litOnlyPlaces : m_places; }
    /// The scene is then only for looking at, since its nodes are not in their real places.
    bool hidesRest() const { return m_litOnlyPlaces.has_value(); }
    void setLitPaths(std::optional<LitPaths> paths);
    /// Whether the scene shows the document's network. For a large network it does so a moment after an edit.
    bool isInStep() const { return !m_drawing.isRunning(); }
    /// Plain text, for a tooltip or a screen reader.
    QString describe(const NodeItem& node) const;

    const LinkSet& selectedLinks() const { return m_selectedLinks; }
    void select(const Selection& activities, const LinkSet& links = {});
    /// Puts the real selection back after a preview.
    void showSelection();

signals:
    /// Items may be about to go.
    void aboutToRebuild();
    /// A node has appeared, gone or moved.
    void placesChanged();
    void selectionChanged();
    /// Another view has changed the selection.
    void selectedElsewhere();

private:
    void follow(Changes changes);
    Places findPlaces();
    void rebuild(bool placesMayDiffer);
    void adoptLook();
    void present(const NetworkLook& network);
    void annotate();
    NodeLooks markedNodes() const;
    void lightLinks();

    Document& m_document;
    const Results& m_results;
    NetworkScene m_scene;
    Snapshot m_shown;
    Places m_places;
    std::optional<LitPaths> m_lit;
    std::optional<Places> m_litOnlyPlaces; ///< of the lit activities, while the others are hidden
    NodeLooks m_nodes;                     ///< without results
    LinkSet m_selectedLinks;
    bool m_selecting = false;
    Job<Arrangement> m_layout;
    Job<NetworkLook> m_drawing; ///< prepares the drawing of a large network
};

} // namespace dynpert::ui::canvas
