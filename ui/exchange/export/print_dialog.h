#pragma once

#include <QPrintDialog>

namespace dynpert::ui {

/// Qt's print dialog, mended so that pages can be typed, as in "2-3, 5".
///
/// In Qt 6.4 it checks the printer's ranges before it has set them, and so rejects every list. A list that it
/// takes is given both to the printer object and to CUPS, so the pages would be picked twice. Here the list
/// goes to the printer object alone, and whoever prints picks the pages.
class PrintDialog : public QPrintDialog {
public:
    using QPrintDialog::QPrintDialog;

    void accept() override;
};

} // namespace dynpert::ui
