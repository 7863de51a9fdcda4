#pragma once

#include "ui/editor/canvas/network_scene.h"
#include "ui/document/results.h"

namespace dynpert::ui::canvas {

/// The changes after which nodes may stand elsewhere.
constexpr Changes placeChanges = Change::Positions | Change::Structure | Change::Baseline;

/// Keeps a scene in step with a document and its results. Automatic places stay here, out of the document, as
/// do the selected links, which no other view has.
class Presenter final : public QObject {
    Q_OBJECT

public:
    Presenter(Document& document, Results& results);

    NetworkScene& scene() { return m_scene; }
    const NetworkScene& scene() const { return m_scene; }
    /// Always those of the document's project.
    const Places& places() const { return m_places; }
    /// Whether the scene shows the document's network. That of a large one follows a moment later.
    bool isInStep() const { return !m_looking.isRunning(); }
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

    Document& m_document;
    const Results& m_results;
    NetworkScene m_scene;
    Snapshot m_shown;
    Places m_places;
    NodeLooks m_nodes; ///< without results
    LinkSet m_selectedLinks;
    bool m_selecting = false;
    Job<Arrangement> m_layout;
    Job<NetworkLook> m_looking;
};

} // namespace dynpert::ui::canvas
