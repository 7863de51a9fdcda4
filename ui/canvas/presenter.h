#pragma once

#include "ui/canvas/network_scene.h"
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
    const Places& places() const { return m_places; }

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
    void annotate();

    Document& m_document;
    const Results& m_results;
    NetworkScene m_scene;
    Snapshot m_shown;
    Places m_places;
    NetworkLook m_look; ///< without results
    LinkSet m_selectedLinks;
    bool m_selecting = false;
    Job<Arrangement> m_layout;
};

} // namespace dynpert::ui::canvas
