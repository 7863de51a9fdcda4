#include "ui/views/states/state_details.h"

#include "ui/views/arcs/arc_canvas.h"
#include "ui/views/states/state_tables.h"
#include "ui/widgets/notices/notice.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/theme/dimming.h"

#include <QHeaderView>
#include <QLabel>

namespace dynpert::ui {

StateDetails::StateDetails(Document& document, Results& results, QWidget* parent)
    : QTabWidget(parent), m_description(remarkLabel(QStringLiteral("stateDescription"))),
      m_transitions(new SheetView(QStringLiteral("transitions"), tr("Transitions of the selected state"))),
      m_generator(new GeneratorTable(this)), m_matrix(new QTableView), m_matrixNotice(new Notice),
      m_rates(new DiagramView(QStringLiteral("rateDiagram"), tr("Rate diagram"))), m_ratesNotice(new Notice),
      m_runner(*m_rates, m_drawing, results, tr("Drawing the rate diagram"), [this] { drawRates(); })
{
    setObjectName(QStringLiteral("stateDetails"));
    setAccessibleName(tr("Details of the states"));
    setDocumentMode(true);
    m_description->setMargin(4);
    m_description->setMaximumHeight(3 * fontMetrics().lineSpacing() + 8);
    auto* cut = new ArcCanvas(QStringLiteral("stateCut"), document, results);
    cut->setForm({.withNames = false});
    addTab(cut, tr("Cut"));
    addTab(stacked({m_description, m_transitions}), tr("Transitions"));
    addTab(makeMatrixPage(), tr("Matrix Q"));
    addTab(stacked({m_ratesNotice, m_rates}), tr("Rate diagram"));

    connect(m_transitions, &QTableView::activated, this, [this](const QModelIndex& index) {
        emit stateChosen(index.siblingAtColumn(0).data(Qt::UserRole).toInt());
    });
    connect(m_rates, &DiagramView::clicked, this, [this](int node) {
        if (m_drawing.isCurrent())
            emit stateChosen(node);
    });
    connect(&m_drawing, &JobBase::changed, this, [this] {
        m_rates->setDiagram(m_drawing.result());
        setDimmed(*m_rates, !m_drawing.isCurrent());
        highlightInDiagram();
    });
    setState(-1);
}

QWidget* StateDetails::makeMatrixPage()
{
    m_matrix->setObjectName(QStringLiteral("generator"));
    m_matrix->setAccessibleName(tr("Generator matrix Q"));
    m_matrix->setModel(m_generator);
    makeCompact(*m_matrix);
    m_matrix->setLayoutDirection(Qt::LeftToRight);
    m_matrix->setShowGrid(true);
    m_matrix->verticalHeader()->show();
    m_matrix->horizontalHeader()->setDefaultSectionSize(
        fontMetrics().horizontalAdvance(QStringLiteral("−0.8888")) + 8);
    connect(m_matrix->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (!rows.isEmpty() && rows.front().top() != m_state)
                    emit stateChosen(rows.front().top());
            });
    return stacked({m_matrixNotice, m_matrix});
}

void StateDetails::setReport(StateReport report)
{
    m_report = std::move(report);
    m_generator->setReport(m_report);
    m_matrixNotice->setText(
        m_report.size() > StateReport::mostInMatrix
            ? tr("Q is shown as a table for up to %L1 states. Each state's row of it is under "
                 "“Transitions”.")
                  .arg(StateReport::mostInMatrix)
            : QString());
    m_ratesNotice->setText(
        m_report.size() > StateReport::mostInDiagram
            ? tr("The rate diagram is drawn for up to %L1 states.").arg(StateReport::mostInDiagram)
            : QString());
    m_runner.renew();
    setState(-1);
}

void StateDetails::setState(int state)
{
    m_state = state;
    m_description->setText(state < 0 ? tr("Select a state to see what can happen next.")
                                     : m_report.description(state));
    m_transitions->setSheet(state < 0 ? Sheet() : m_report.transitions(state));
    if (state < 0 || state >= m_generator->rowCount())
        m_matrix->clearSelection();
    else if (!m_matrix->selectionModel()->isRowSelected(state))
        m_matrix->setCurrentIndex(m_generator->index(state, state));
    highlightInDiagram();
}

void StateDetails::drawRates()
{
    if (!m_report.space || m_report.size() > StateReport::mostInDiagram) {
        m_drawing.clear();
        return;
    }
    m_drawing.start(m_report.project,
                    [report = m_report](const Project&, const Control& control, const auto&) {
                        return report.rateDiagram(control);
                    });
}

void StateDetails::highlightInDiagram()
{
    Diagram::Lights lights;
    if (m_drawing.isCurrent() && m_state >= 0) {
        lights.nodes = {m_state};
        const std::vector<Diagram::Edge>& edges = m_drawing.result()->edges;
        for (int edge = 0; edge < std::ssize(edges); ++edge) {
            if (edges[edge].from == m_state)
                lights.active.insert(edge);
        }
    }
    m_rates->setLights(std::move(lights));
}

} // namespace dynpert::ui
