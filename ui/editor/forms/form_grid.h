#pragma once

#include <QGridLayout>
#include <QLabel>

#include <initializer_list>

namespace dynpert::ui {

/// The tight rows of a form: a label, then one or more widgets that share the rest of the width.
class FormGrid : public QGridLayout {
public:
    explicit FormGrid(QWidget* form);

    /// Returns the label. The keyboard visits the rows in the order in which they were added.
    QLabel* addRow(const QString& label, std::initializer_list<QWidget*> widgets);
    /// Shows or hides the row of `label`.
    void setRowVisible(QLabel* label, bool visible);

    /// A label that takes just the room of its text.
    static QLabel* fixedLabel(const QString& text);
    /// A user's own word, such as a unit, for a label. It is abridged only where it is so long that it would
    /// crowd out the fields.
    static QString ownWord(const QString& word);
};

/// A label at the end of a row, such as a unit. It takes an equal share of the row whatever it says, so that
/// the boxes before such labels line up, and more only if its text would otherwise be cut.
class TrailingLabel : public QLabel {
public:
    explicit TrailingLabel(const QString& text = {});

    void setWholeText(const QString& text);
};

/// Scrolls to `field`, gives it the focus, and selects its text.
void goToField(QWidget* field);

} // namespace dynpert::ui
