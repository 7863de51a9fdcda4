#include "ui/views/reallocation/moves_page.h"

#include "ui/views/reallocation/moves_report.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/theme/dimming.h"
#include "ui/widgets/theme/theme.h"

#include <QHeaderView>
#include <QLabel>
#include <QPainter>
#include <QSplitter>
#include <QStyledItemDelegate>

namespace dynpert::ui {
namespace {

/// An open bar for before, above a solid one for after.
class MoveBars : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const auto [before, after] = index.data(Qt::UserRole).toPointF();
        const QRect room = option.rect.adjusted(10, 3, -6, -3);
        const auto bar = [&](double share, int top) {
            const QRect box(room.left(), top, qRound(share * room.width()), room.height() / 2 - 2);
            return QStyle::visualRect(option.direction, option.rect, box);
        };
        const Theme theme = themeFor(option.palette);
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const QColor onSelection = option.palette.color(QPalette::HighlightedText);
        painter->save();
        painter->setPen(isSelected ? onSelection : theme.baseline);
        if (before > 0)
            painter->drawRect(bar(before, room.top()));
        painter->setPen(isSelected ? onSelection : theme.proposal);
        painter->setBrush(painter->pen().color());
        if (after > 0)
            painter->drawRect(bar(after, room.center().y() + 1));
        painter->restore();
    }
};

} // namespace

MovesPage::MovesPage(Document& document, Results& results, QWidget* parent)
    : QWidget(parent), m_document(document), m_results(results),
      m_changes(new SheetView(QStringLiteral("networkChanges"), tr("Changes to the network"))),
      m_flows(new SheetView(QStringLiteral("flows"), tr("Who goes where"))),
      m_moves(new SheetView(QStringLiteral("moves"), tr("Allocation before and after"))),
      m_totals(remarkLabel(QStringLiteral("moveTotals"))),
      m_runner(*this, m_transfer, results, tr("Comparing with the baseline"), [this] { start(); })
{
    m_moves->setItemDelegateForColumn(MovesReport::barColumn, new MoveBars(m_moves));
    m_totals->setMargin(4);
    constexpr double changesShare = 0.34;
    stackIn(*this, {sideBySide(m_changes, stacked({m_totals, m_flows, m_moves}), changesShare)});
    m_flows->horizontalHeader()->setStretchLastSection(true);
    m_flows->horizontalHeader()->hide();
    m_flows->hide();
    for (SheetView* table : {m_changes, m_moves}) {
        table->horizontalHeader()->setStretchLastSection(true);
        connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                [this](const QItemSelection& rows) {
                    if (!rows.isEmpty())
                        m_document.select(
                            {rows.front().topLeft().data(Qt::UserRole).toString().toStdString()});
                });
    }

    connect(&m_transfer, &JobBase::changed, this, &MovesPage::showTransfer);
    connect(&results.proposal(), &JobBase::changed, &m_runner, &WhileVisible::renew);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced))
            m_transfer.clear();
        if (changes.testAnyFlags(modelChanges | Change::Labels)) {
            listChanges();
            m_runner.renew();
        }
    });
}

void MovesPage::showEvent(QShowEvent* /*event*/)
{
    listChanges();
}

void MovesPage::listChanges()
{
    if (isVisible() && m_document.project().baseline)
        m_changes->setSheet(MovesReport::changes(m_document.project()));
}

void MovesPage::start()
{
    const Job<Proposal>& proposal = m_results.proposal();
    if (!m_document.project().baseline) {
        m_transfer.clear();
    } else if (proposal.isRunning() && !proposal.isCurrent()) {
        m_transfer.outdate();
    } else {
        m_isProposed = proposal.isCurrent();
        m_transfer.start(m_document.snapshot(), [proposed = m_isProposed ? proposal.result() : nullptr](
                                                    const Project& project, const Control&, const auto&) {
            const Model model(project);
            return transferTo(model, proposed ? proposed->forecast.allocation : model.currentAllocation());
        });
    }
}

void MovesPage::showTransfer()
{
    setDimmed(*m_moves->parentWidget(), !m_transfer.isCurrent());
    if (!m_transfer.result()) {
        m_flows->hide();
        m_moves->setSheet({});
        m_totals->clear();
    } else if (m_transfer.isCurrent()) {
        const QString totals = MovesReport::totals(*m_transfer.result(), *m_transfer.project());
        constexpr int mostRowsInSight = 4;
        m_flows->setSheet(MovesReport::flows(*m_transfer.result(), *m_transfer.project()));
        m_flows->setFixedHeight(std::min(mostRowsInSight, m_flows->model()->rowCount()) *
                                    m_flows->verticalHeader()->defaultSectionSize() +
                                4);
        m_flows->setVisible(!m_transfer.project()->teams.empty());
        m_moves->setSheet(MovesReport::moves(*m_transfer.result()));
        m_totals->setText((m_isProposed ? tr("Reactive plan. %1") : tr("As allocated now. %1")).arg(totals));
    }
}

} // namespace dynpert::ui
