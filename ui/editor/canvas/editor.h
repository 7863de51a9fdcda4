#pragma once

#include "core/model/removal.h"
#include "ui/editor/canvas/presenter.h"

namespace dynpert::ui::canvas {

/// What the user can do to the network, whether by pointer, key or menu. Each edit is one undo step, and
/// selects what it made.
class Editor final : public QObject {
    Q_OBJECT

public:
    Editor(Document& document, Results& results, Presenter& presenter);

    Document& document() const { return m_document; }
    Presenter& presenter() { return m_presenter; }

    void setSnapping(bool snaps) { m_snaps = snaps; }
    QPointF aligned(QPointF point) const { return m_snaps ? snapped(point) : point; }

    /// Adds an activity near `point`, after the activities `before` and ahead of `after`.
    void add(QPointF point, const Ids& before = {}, const Ids& after = {});
    /// Adds a successor of all the selected activities at Side::Out, and a predecessor at Side::In.
    void addBeside(Side side);
    /// Adds an activity with the predecessors and successors of `id`.
    void addParallel(const std::string& id);
    /// Without a `point` it stands halfway.
    void addInto(const Link& link, std::optional<QPointF> point = {});
    void rename(const std::string& id, const QString& name, Gesture gesture);
    /// With `into`, the one activity `ids` is inserted in that link too.
    void move(const Ids& ids, QPointF offset, const std::optional<Link>& into = {},
              Gesture gesture = Gesture::None);
    /// Moves the selection by grid steps. A run of these is one undo step.
    void nudge(QPointF steps);

    void link(const Link& link);
    /// Links all of the selected activities to `id`, or none.
    void linkSelectionTo(const std::string& id);
    void relink(const Link& before, const Link& after);
    /// Selects the check, whose form has the chance.
    void makeRework(const Link& back);
    void unlink(const Link& link);
    /// Selects one link of the selected activity after another.
    void selectNextLink();

    void selectAll();
    void removeSelection(Bridging bridging);
    /// Brings the ghost `id` back from the baseline.
    void restore(const std::string& id);
    void copy() const;
    void paste(QPointF centre);
    void duplicate();
    /// Works in the background.
    void arrange();

signals:
    void aboutToEdit();
    /// A new activity, to be named in the undo step `gesture`.
    void added(const std::string& id, dynpert::ui::Gesture gesture);
    /// The selection may have left the view.
    void wantsSelectionSeen();
    void arranged();
    /// The clipboard holds cells of a spreadsheet rather than activities.
    void cellsPasted();
    /// `back` would close a cycle, but could be rework.
    void reworkOffered(const dynpert::Link& back);
    void refused(const QString& reason);

private:
    /// False when `change` throws a Refusal. Every activity has a position by the time that it runs.
    bool edit(const QString& text, const std::function<void(Project&)>& change,
              Gesture gesture = Gesture::None);
    void addWith(const QString& text, QPointF point,
                 const std::function<void(Project&, const std::string&)>& join);
    void place(const QString& text, Project copied, QPointF offset);
    QPointF placeOf(const std::string& id) const;
    void adoptArrangement();

    Document& m_document;
    Presenter& m_presenter;
    Job<Arrangement> m_layout;
    bool m_snaps = true;
    Gesture m_nudging = Gesture::None;
    std::string m_linkOwner; ///< whose links selectNextLink() goes through
};

} // namespace dynpert::ui::canvas
