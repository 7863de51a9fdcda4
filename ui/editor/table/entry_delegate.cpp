#include "ui/editor/table/entry_delegate.h"

#include "ui/editor/table/table_selection.h"
#include "ui/widgets/fields/problem_mark.h"
#include "ui/widgets/theme/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QTableView>

#include <algorithm>

namespace dynpert::ui {
namespace {

constexpr int entryCellPadding = 5;
constexpr int cellIconSize = 12;
constexpr int cellIconRoom = cellIconSize + 4;
/// A selected row gets only a tint of the highlight, so that marks and the proposal's colour stay legible.
constexpr double selectedRowTint = 0.25;

/// Room for what is usually typed or computed there, so that an empty table does not start too narrow.
int leastDigitsIn(int column)
{
    switch (column) {
    case EntryModel::Name:
    case EntryModel::KindMean:
    case EntryModel::KindOnTime:
    case EntryModel::Members:
        return 12;
    case EntryModel::After:
    case EntryModel::Team:
        return 10;
    case EntryModel::MeanTime:
    case EntryModel::Cost:
    case EntryModel::Load:
        return 8;
    case EntryModel::Share:
    case EntryModel::Deadline:
    case EntryModel::Priority:
        return 7;
    default:
        return 5;
    }
}

QColor textColourOf(EntryModel::CellStyle style, const QPalette& palette)
{
    const Theme theme = themeFor(palette);
    const QColor base = palette.color(QPalette::Base);
    switch (style) {
    case EntryModel::CellStyle::Implied:
        return theme.faintText;
    case EntryModel::CellStyle::Outdated:
        return blend(base, palette.color(QPalette::Text), outdatedOpacity);
    case EntryModel::CellStyle::Proposal:
        return theme.proposal;
    case EntryModel::CellStyle::OutdatedProposal:
        return blend(base, theme.proposal, outdatedOpacity);
    default:
        return palette.color(QPalette::Text);
    }
}

bool isInArabicScript(const QString& text)
{
    return std::ranges::any_of(text, [](QChar letter) { return letter.script() == QChar::Script_Arabic; });
}

struct StyledText {
    QString text;
    QFont font;
};

/// What is implied is shown in italics. But italic fonts often lack the Persian letters and digits, so such
/// text is put in brackets instead.
StyledText styledTextOf(const QModelIndex& index, QFont font)
{
    const auto style = static_cast<EntryModel::CellStyle>(index.data(EntryModel::StyleRole).toInt());
    const QString text = index.data().toString();
    const bool isImplied = style == EntryModel::CellStyle::Implied;
    if (isImplied && isInArabicScript(text))
        return {u'(' + text + u')', font};
    font.setItalic(isImplied);
    font.setBold(style == EntryModel::CellStyle::Proposal);
    return {text, font};
}

/// Takes the room for an icon off one `side` of `room`, and returns the icon's box.
QRect takeIconBox(QRect& room, Qt::Alignment side, Qt::LayoutDirection direction)
{
    const QRect box =
        QStyle::alignedRect(direction, side | Qt::AlignVCenter, {cellIconSize, cellIconSize}, room);
    if (box.left() == room.left())
        room.adjust(cellIconRoom, 0, 0, 0);
    else
        room.adjust(0, 0, -cellIconRoom, 0);
    return box;
}

} // namespace

EntryDelegate::EntryDelegate(Document& document, const EntryModel& model, QTableView* view)
    : QStyledItemDelegate(view), m_document(document), m_model(model), m_view(view)
{
}

int EntryDelegate::widthOfCells(int column) const
{
    constexpr int rowsSampledAtEachEnd = 25;
    constexpr int mostDigits = 24;
    constexpr int spareRoom = 4;
    // The first column may get a problem's mark, and a team's name has a dot as well.
    int iconCount = column == EntryModel::Id ? 1 : 0;
    if (column == EntryModel::Name && m_model.owner() == Owner::Team)
        iconCount = 2;
    const int margins = 2 * entryCellPadding + spareRoom + iconCount * cellIconRoom;
    const int digit = m_view->fontMetrics().horizontalAdvance(u'0');
    int width = leastDigitsIn(column) * digit;
    const int rowCount = m_model.rowCount();
    for (int offset = 0; offset < std::min(rowsSampledAtEachEnd, rowCount); ++offset) {
        for (const int row : {offset, rowCount - 1 - offset}) {
            const auto [text, font] = styledTextOf(m_model.index(row, column), m_view->font());
            width = std::max(width, QFontMetrics(font).horizontalAdvance(text) + margins);
        }
    }
    return std::min(width, mostDigits * digit);
}

void EntryDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const
{
    const QColor highlight = option.palette.color(QPalette::Active, QPalette::Highlight);
    const auto style = static_cast<EntryModel::CellStyle>(index.data(EntryModel::StyleRole).toInt());

    painter->save();
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect,
                          blend(option.palette.color(QPalette::Base), highlight, selectedRowTint));
    QRect room = option.rect.adjusted(entryCellPadding, 0, -entryCellPadding, 0);
    const auto alignment = Qt::Alignment(index.data(Qt::TextAlignmentRole).toInt());
    if (const QVariant isError = index.data(EntryModel::MarkIsError); isError.isValid()) {
        const Qt::Alignment freeSide =
            alignment.testFlag(Qt::AlignTrailing) ? Qt::AlignLeading : Qt::AlignTrailing;
        paintProblemMark(*painter, takeIconBox(room, freeSide, option.direction), isError.toBool(),
                         option.palette);
    }
    if (const auto dot = index.data(Qt::DecorationRole).value<QIcon>(); !dot.isNull())
        dot.paint(painter, takeIconBox(room, Qt::AlignLeading, option.direction));
    const auto [text, font] = styledTextOf(index, option.font);
    painter->setFont(font);
    painter->setPen(textColourOf(style, option.palette));
    painter->setLayoutDirection(EntryModel::holdsFigures(index.column()) ? Qt::LeftToRight
                                                                         : Qt::LayoutDirectionAuto);
    painter->drawText(room,
                      (QStyle::visualAlignment(option.direction, alignment).toInt() | Qt::TextSingleLine),
                      QFontMetrics(font).elidedText(text, Qt::ElideRight, room.width()));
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
    if (!entry || !m_model.canEdit(index))
        return nullptr;
    m_rows = {index.row()};
    const std::vector<int> selected = selectedRows(*m_view);
    const bool mustBeUnique =
        entry == Entry::Id || (entry == Entry::Name && m_model.owner() != Owner::Activity);
    if (!mustBeUnique && std::ranges::binary_search(selected, index.row()))
        std::ranges::remove_copy(selected, std::back_inserter(m_rows), index.row());
    m_editor = new EntryEditor(m_document, *entry, parent);
    m_editor->follow(m_model.targetOfRows(m_rows), m_model.summaryInRow(index.row()));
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
    const bool rowsMayShift = changes.testFlag(Change::Structure) ||
                              m_model.project().mode != m_document.project().mode ||
                              m_model.rowCount() != rowCountOf(m_model.owner(), m_document.project());
    if (m_editor && rowsMayShift && !m_editor->typing().isEditing())
        closeOpenEditor();
}

void EntryDelegate::closeOpenEditor()
{
    if (m_editor)
        emit closeEditor(m_editor->box());
}

void EntryDelegate::follow()
{
    if (m_editor)
        m_editor->follow(m_model.targetOfRows(m_rows), m_model.summaryInRow(m_rows.front()));
}

bool EntryDelegate::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || !m_editor || watched != m_editor->box())
        return QStyledItemDelegate::eventFilter(watched, event);
    EntryBox* box = m_editor->box();
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool isEnter = key == Qt::Key_Return || key == Qt::Key_Enter;
    // As in a spreadsheet, these keys leave the cell. In a form they would step the number that was just
    // typed.
    const bool movesToAnotherRow =
        key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
    if (key == Qt::Key_Escape) {
        m_editor->typing().cancel();
        box->revert();
    } else if (isEnter || movesToAnotherRow || key == Qt::Key_Tab || key == Qt::Key_Backtab) {
        if (isEnter && box->refusal().isEmpty())
            m_editor->applyToAll();
        // The editor stays open until its text is mended or taken back.
        if (!box->refusal().isEmpty())
            return true;
        if (isEnter || movesToAnotherRow) {
            emit closeEditor(box);
            if (movesToAnotherRow)
                QCoreApplication::sendEvent(m_view, event);
            return true;
        }
    }
    return QStyledItemDelegate::eventFilter(watched, event);
}

} // namespace dynpert::ui
