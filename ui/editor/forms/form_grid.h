#pragma once

#include <QGridLayout>

#include <initializer_list>

class QLabel;

namespace dynpert::ui {

/// The tight rows of a form: a label, then one or more widgets that share the rest of the width.
class FormGrid : public QGridLayout {
public:
    explicit FormGrid(QWidget* form);

    /// Returns the label. The keyboard visits rows in this order.
    QLabel* addRow(const QString& label, std::initializer_list<QWidget*> widgets);
    /// Shows or hides the row of `label`.
    void setRowVisible(QLabel* label, bool visible);

    /// A label between two fields.
    static QLabel* word(const QString& text);
};

/// Scrolls to `field`, gives it the focus, and selects its text.
void goToField(QWidget* field);

} // namespace dynpert::ui
