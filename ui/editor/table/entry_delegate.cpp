#include "ui/editor/table/entry_delegate.h"

#include "ui/widgets/fields/problem_mark.h"
#include "ui/widgets/theme/theme.h"
#include "ui/editor/table/entry_model.h"

#include <QKeyEvent>
#include <QPainter>
#include <QTableView>

#include <algorithm>

namespace dynpert::ui {

std::vector<int> selectedRows(const QTableView& view)
{
    // QItemSelectionModel::selectedRows() asks for the flags of every cell.
    std::vector<int> rows;
    for (const QItemSelectionRange& range : view.selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.push_back(row);
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

EntryDelegate::EntryDelegate(Document& document, const EntryModel& model, QTableView* view)
    : QStyledItemDelegate(view), m_document(document), m_model(model), m_view(view)
{
}

void EntryDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const
{
    using Look = EntryModel::Look;
    const Theme theme = themeFor(option.palette);
    const QColor base = option.palette.color(QPalette::Base);
    const QColor highlight = option.palette.color(QPalette::Active, QPalette::Highlight);
    const std::array inks{option.palette.color(QPalette::Text), theme.faintText,
                          blend(base, option.palette.color(QPalette::Text), outdatedOpacity), theme.proposal,
                          blend(base, theme.proposal, outdatedOpacity)};
    const auto look = static_cast<Look>(index.data(EntryModel::Tone).toInt());

    painter->save();
    // A tint, so that the marks and the proposal's colour stay legible in a selected row.
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, blend(base, highlight, 0.25));
    QRect room = option.rect.adjusted(5, 0, -5, 0);
    const auto alignment = Qt::Alignment(index.data(Qt::TextAlignmentRole).toInt());
    if (const QVariant isError = index.data(EntryModel::MarkIsError); isError.isValid()) {
        const Qt::Alignment side =
            alignment.testFlag(Qt::AlignTrailing) ? Qt::AlignLeading : Qt::AlignTrailing;
        const QRect mark = QStyle::alignedRect(option.direction, side | Qt::AlignVCenter, {12, 12}, room);
        paintProblemMark(*painter, mark, isError.toBool(), option.palette);
        room = mark.left() == room.left() ? room.adjusted(14, 0, 0, 0) : room.adjusted(0, 0, -14, 0);
    }
    if (const auto dot = index.data(Qt::DecorationRole).value<QIcon>(); !dot.isNull()) {
        dot.paint(painter,
                  QStyle::alignedRect(option.direction, Qt::AlignLeading | Qt::AlignVCenter, {12, 12}, room));
        room = option.direction == Qt::LeftToRight ? room.adjusted(16, 0, 0, 0) : room.adjusted(0, 0, -16, 0);
    }
    QFont font = option.font;
    font.setItalic(look == Look::Implied);
    font.setBold(look == Look::Proposal);
    painter->setFont(font);
    painter->setPen(inks[static_cast<std::size_t>(look)]);
    // Formulas and "3→4" read from left to right in every language.
    painter->setLayoutDirection(index.column() >= EntryModel::MeanTime &&
                                        index.column() != EntryModel::Members
                                    ? Qt::LeftToRight
                                    : Qt::LayoutDirectionAuto);
    painter->drawText(room,
                      (QStyle::visualAlignment(option.direction, alignment).toInt() | Qt::TextSingleLine),
                      QFontMetrics(font).elidedText(index.data().toString(), Qt::ElideRight, room.width()));
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(highlight, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
    }
    painter->restore();
}

QWidget* EntryDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const
{
    const std::optional<Entry> entry = EntryModel::entryOf(index.column());
    if (!entry || !m_model.standing(index.row()).uses(*entry))
        return nullptr;
    m_rows = selectedRows(*m_view);
    const bool isUnique = entry == Entry::Id || (entry == Entry::Name && m_model.owner() != Owner::Activity);
    if (isUnique || std::erase(m_rows, index.row()) == 0)
        m_rows.clear();
    m_rows.insert(m_rows.begin(), index.row());
    m_editor = new EntryEditor(m_document, *entry, parent);
    m_editor->follow(m_model.rowsAt(m_rows), m_model.standing(index.row()));
    return m_editor->box();
}

void EntryDelegate::destroyEditor(QWidget* editor, const QModelIndex& index) const
{
    if (m_editor && m_editor->box() == editor)
        m_editor = nullptr;
    if (const QString reason = static_cast<EntryBox*>(editor)->refusal(); !reason.isEmpty())
        emit refused(reason);
    QStyledItemDelegate::destroyEditor(editor, index);
}

void EntryDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex& /*index*/) const
{
    editor->setGeometry(option.rect);
}

void EntryDelegate::prepareFor(Changes changes)
{
    // After another's change of the network, the editor's rows may be other activities.
    const bool shifted = changes.testFlag(Change::Structure) ||
                         m_model.project().mode != m_document.project().mode ||
                         m_model.rowCount() != rowCountOf(m_model.owner(), m_document.project());
    if (m_editor && shifted && !m_editor->typing().isEditing())
        emit closeEditor(m_editor->box());
}

void EntryDelegate::follow()
{
    if (m_editor)
        m_editor->follow(m_model.rowsAt(m_rows), m_model.standing(m_rows.front()));
}

bool EntryDelegate::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || !m_editor || watched != m_editor->box())
        return QStyledItemDelegate::eventFilter(watched, event);
    EntryBox* box = m_editor->box();
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool enters = key == Qt::Key_Return || key == Qt::Key_Enter;
    // As in a spreadsheet, these leave the cell. In a form they would step the number that was just typed.
    const bool moves =
        key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
    if (key == Qt::Key_Escape) {
        m_editor->typing().cancel();
        box->revert();
    } else if (enters || moves || key == Qt::Key_Tab || key == Qt::Key_Backtab) {
        if (enters && box->refusal().isEmpty())
            m_editor->spread();
        if (!box->refusal().isEmpty())
            return true;
        if (enters || moves) {
            emit closeEditor(box);
            if (moves)
                QCoreApplication::sendEvent(m_view, event);
            return true;
        }
    }
    return QStyledItemDelegate::eventFilter(watched, event);
}

} // namespace dynpert::ui
