#pragma once

#include <QMessageBox>

namespace dynpert::ui {

/// A question or a warning about a file. All its text is plain.
struct FileQuestion {
    QString headline;
    QString detail;
    QMessageBox::StandardButtons buttons;
    QString saveLabel;    ///< replaces the text of the Save button, unless it is empty
    QString discardLabel; ///< the same for the Discard button
};

/// Returns the button that was chosen.
int askAboutFile(QWidget* parent, const FileQuestion& question);

} // namespace dynpert::ui
