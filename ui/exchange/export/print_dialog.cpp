#include "ui/exchange/export/print_dialog.h"

#include "core/io/plain_text.h"

#include <QLineEdit>
#include <QPageRanges>
#include <QPrinter>
#include <QRadioButton>
#include <QSpinBox>

namespace dynpert::ui {

void PrintDialog::accept()
{
    // These are the object names in Qt's own dialog. A dialog without them does not have the fault.
    auto* typed = findChild<QRadioButton*>("pagesRadioButton");
    const auto* list = findChild<QLineEdit*>("pagesLineEdit");
    auto* fromTo = findChild<QRadioButton*>("printRange");
    auto* from = findChild<QSpinBox*>("from");
    const QPageRanges pages = list ? QPageRanges::fromString(plainText(list->text())) : QPageRanges();
    if (!typed || !fromTo || !from || !typed->isChecked() || pages.isEmpty()) {
        QPrintDialog::accept();
        return;
    }
    // Qt passes no range "from … to …" on to CUPS, so the dialog is accepted with such a range. It begins at
    // the first page of the list, since that decides which pages count as odd.
    fromTo->setChecked(true);
    from->setValue(pages.firstPage());
    QPrintDialog::accept();
    if (result() == Accepted)
        printer()->setPageRanges(pages);
    else
        typed->setChecked(true);
}

} // namespace dynpert::ui
