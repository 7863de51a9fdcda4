#pragma once

#include "ui/widgets/fields/entry_box.h"

namespace dynpert::ui {

/// A text field that has its text stored after each keystroke, and shows the reason if that is refused.
class TextBox : public EntryBox {
    Q_OBJECT

public:
    /// Stores what was typed, or gives the reason why not.
    using Store = std::function<QString(const QString&)>;
    TextBox(Store store, QWidget* parent);

    /// Tells the box what is stored. While the user's own typing is being stored, text and cursor are left
    /// alone.
    void setValue(const QString& value);
    void revert() override { showStored(m_value); }

private:
    void storeTyped(const QString& text);

    Store m_store;
    QString m_value;
    bool m_isStoring = false;
};

} // namespace dynpert::ui
