#include "ui/editor/forms/form_grid.h"

#include "ui/widgets/text/text.h"

#include <QLineEdit>
#include <QScrollArea>

namespace dynpert::ui {

FormGrid::FormGrid(QWidget* form) : QGridLayout(form)
{
    setContentsMargins({});
    setHorizontalSpacing(6);
    setVerticalSpacing(3);
    setColumnStretch(1, 1);
    setAlignment(Qt::AlignTop);
}

QLabel* FormGrid::fixedLabel(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    return label;
}

QString FormGrid::ownWord(const QString& word)
{
    constexpr int longestWord = 20;
    return Text::abridged(word, longestWord);
}

QLabel* FormGrid::addRow(const QString& label, std::initializer_list<QWidget*> widgets)
{
    auto* fields = new QWidget;
    auto* line = new QHBoxLayout(fields);
    line->setContentsMargins({});
    line->setSpacing(5);
    for (QWidget* widget : widgets) {
        const bool canGrow = (int{widget->sizePolicy().horizontalPolicy()} & int{QSizePolicy::GrowFlag}) != 0;
        line->addWidget(widget, canGrow ? 1 : 0);
    }
    QLabel* caption = fixedLabel(label);
    const int row = rowCount();
    addWidget(caption, row, 0);
    addWidget(fields, row, 1);
    return caption;
}

void FormGrid::setRowVisible(QLabel* label, bool visible)
{
    label->setVisible(visible);
    QWidget* fields = itemAt(indexOf(label) + 1)->widget();
    fields->setVisible(visible);
}

TrailingLabel::TrailingLabel(const QString& text)
{
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setWholeText(text);
}

void TrailingLabel::setWholeText(const QString& text)
{
    setText(text);
    // QLabel::sizeHint() is never below the minimum that was set for an earlier text.
    setMinimumWidth(0);
    setMinimumWidth(sizeHint().width());
}

void goToField(QWidget* field)
{
    for (QWidget* ancestor = field->parentWidget(); ancestor; ancestor = ancestor->parentWidget()) {
        // A row that was hidden until now has no place yet.
        if (ancestor->layout())
            ancestor->layout()->activate();
        if (auto* area = qobject_cast<QScrollArea*>(ancestor))
            area->ensureWidgetVisible(field);
    }
    field->setFocus(Qt::OtherFocusReason);
    if (auto* line = qobject_cast<QLineEdit*>(field))
        line->selectAll();
}

} // namespace dynpert::ui
