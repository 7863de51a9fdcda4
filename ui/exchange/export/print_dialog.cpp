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
    // Qt's own names. A dialog without them needs no mending.
    auto* typed = findChild<QRadioButton*>("pagesRadioButton");
    const auto* list = findChild<QLineEdit*>("pagesLineEdit");
    auto* fromTo = findChild<QRadioButton*>("printRange");
    auto* from = findChild<QSpinBox*>("from");
    const QPageRanges pages = list ? QPageRanges::fromString(plainText(list->text())) : QPageRanges();
    if (!typed || !fromTo || !from || !typed->isChecked() || pages.isEmpty()) {
        QPrintDialog::accept();
        return;
    }
    // Of a range from one page to another, Qt tells CUPS nothing. The first page decides which are odd.
    fromTo->setChecked(true);
    from->setValue(pages.firstPage());
    QPrintDialog::accept();
    if (result() == Accepted)
        printer()->setPageRanges(pages);
    else
        typed->setChecked(true);
}

} // namespace dynpert::ui
