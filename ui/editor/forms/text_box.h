#pragma once

#include "ui/widgets/fields/entry_box.h"

namespace dynpert::ui {

/// A text field that hands each keystroke on, and shows why if it is refused.
class TextBox : public EntryBox {
    Q_OBJECT

public:
    /// Stores what was typed, or gives the reason why not.
    using Taker = std::function<QString(const QString&)>;
    TextBox(Taker taker, QWidget* parent);

    /// What is stored. When that follows from the user's typing, text and cursor are left alone.
    void setValue(const QString& value);
    void revert() override { display(m_value); }

private:
    void take(const QString& text);

    Taker m_taker;
    QString m_value;
    bool m_taking = false;
};

} // namespace dynpert::ui
