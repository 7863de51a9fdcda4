#include "ui/editor/forms/text_box.h"

#include <QScopedValueRollback>

namespace dynpert::ui {

TextBox::TextBox(Store store, QWidget* parent) : EntryBox(parent), m_store(std::move(store))
{
    // QLineEdit would silently cut a long list of predecessors at 32,767 characters.
    setMaxLength(std::numeric_limits<int>::max());
    connect(this, &QLineEdit::textEdited, this, &TextBox::storeTyped);
}

void TextBox::setValue(const QString& value)
{
    if (value == m_value)
        return;
    m_value = value;
    if (!m_isStoring)
        revert();
}

void TextBox::storeTyped(const QString& text)
{
    const QScopedValueRollback storing(m_isStoring, true);
    setRefusal(m_store(text));
}

} // namespace dynpert::ui
