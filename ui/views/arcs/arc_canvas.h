#pragma once

#include "ui/views/arcs/arc_diagram.h"
#include "ui/widgets/diagram/diagram_view.h"
#include "ui/widgets/panes/while_visible.h"

namespace dynpert::ui {

/// Follows a document with its AoA network. It shows and changes the shared selection, and lights the cut of
/// the selected Markov state.
class ArcCanvas : public DiagramView {
    Q_OBJECT

public:
    ArcCanvas(const QString& objectName, Document& document, Results& results, QWidget* parent = nullptr);

    const Job<ArcDiagram>& job() const { return m_job; }
    void setForm(ArcDiagram::Form form);

    /// The selected state's cut, on the diagram in sight; nothing when there is none, or that is outdated.
    std::optional<Partition> markedPartition() const;
    /// Lights `cut` while no state is selected, until the diagram is replaced.
    void showCut(Cut cut);

private:
    void follow(Changes changes);
    void showResult();
    void light();
    void select(int edge, Qt::KeyboardModifiers modifiers);

    Document& m_document;
    ArcDiagram::Form m_form;
    Cut m_cut;
    Job<ArcDiagram> m_job;
    WhileVisible m_runner;
};

} // namespace dynpert::ui
