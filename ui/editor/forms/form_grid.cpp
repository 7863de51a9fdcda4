#include "ui/editor/forms/form_grid.h"

#include <QLabel>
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

QLabel* FormGrid::word(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    return label;
}

QLabel* FormGrid::addRow(const QString& label, std::initializer_list<QWidget*> widgets)
{
    auto* fields = new QWidget;
    auto* line = new QHBoxLayout(fields);
    line->setContentsMargins({});
    line->setSpacing(5);
    for (QWidget* widget : widgets)
        line->addWidget(
            widget, (int{widget->sizePolicy().horizontalPolicy()} & int{QSizePolicy::GrowFlag}) != 0 ? 1 : 0);
    QLabel* caption = word(label);
    const int row = rowCount();
    addWidget(caption, row, 0);
    addWidget(fields, row, 1);
    return caption;
}

void FormGrid::setRowVisible(QLabel* label, bool visible)
{
    label->setVisible(visible);
    itemAt(indexOf(label) + 1)->widget()->setVisible(visible);
}

void goToField(QWidget* field)
{
    for (QWidget* around = field->parentWidget(); around; around = around->parentWidget()) {
        // A row that was hidden until now has no place yet.
        if (around->layout())
            around->layout()->activate();
        if (auto* area = qobject_cast<QScrollArea*>(around))
            area->ensureWidgetVisible(field);
    }
    field->setFocus(Qt::OtherFocusReason);
    if (auto* line = qobject_cast<QLineEdit*>(field))
        line->selectAll();
}

} // namespace dynpert::ui
