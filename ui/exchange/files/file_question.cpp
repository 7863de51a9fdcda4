#include "ui/exchange/files/file_question.h"

#include <QAbstractButton>
#include <QGuiApplication>

namespace dynpert::ui {

int askAboutFile(QWidget* parent, const FileQuestion& question)
{
    // The detail is not set as the informative text, which Qt always searches for markup. It holds users'
    // text.
    QMessageBox box(QMessageBox::Warning, QGuiApplication::applicationDisplayName(),
                    question.headline + "\n\n" + question.detail, question.buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    if (!question.saveLabel.isEmpty())
        box.button(QMessageBox::Save)->setText(question.saveLabel);
    if (!question.discardLabel.isEmpty())
        box.button(QMessageBox::Discard)->setText(question.discardLabel);
    return box.exec();
}

} // namespace dynpert::ui
