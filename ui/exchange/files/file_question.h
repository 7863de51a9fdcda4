#pragma once

#include <QMessageBox>

namespace dynpert::ui {

/// A question or a warning about a file. All its text is plain.
struct FileQuestion {
    QString headline;
    QString detail;
    QMessageBox::StandardButtons buttons;
    QString saveLabel; ///< for the Save button, where it stands for more
    QString discardLabel;
};

/// Returns the button that was chosen.
int askAboutFile(QWidget* parent, const FileQuestion& question);

} // namespace dynpert::ui
