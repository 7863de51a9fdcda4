#include "ui/editor/forms/text_box.h"

#include <QScopedValueRollback>

namespace dynpert::ui {

TextBox::TextBox(Taker taker, QWidget* parent) : EntryBox(parent), m_taker(std::move(taker))
{
    // QLineEdit would silently cut a long list of predecessors at 32,767 characters.
    setMaxLength(std::numeric_limits<int>::max());
    connect(this, &QLineEdit::textEdited, this, &TextBox::take);
}

void TextBox::setValue(const QString& value)
{
    if (std::exchange(m_value, value) != value && !m_taking)
        revert();
}

void TextBox::take(const QString& text)
{
    const QScopedValueRollback taking(m_taking, true);
    setRefusal(m_taker(text));
}

} // namespace dynpert::ui
