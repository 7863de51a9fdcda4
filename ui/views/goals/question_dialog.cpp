#include "ui/views/goals/question_dialog.h"

#include "ui/widgets/fields/number_box.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace dynpert::ui {

std::optional<double> askForNumber(const NumberQuestion& question, QWidget* parent)
{
    QDialog dialog(parent);
    dialog.setObjectName("plannersQuestion");
    dialog.setWindowTitle(question.title);
    auto* explanation = new QLabel(question.explanation);
    explanation->setWordWrap(true);
    constexpr int lettersInLine = 60; // wide enough for the window's title
    explanation->setMinimumWidth(lettersInLine * dialog.fontMetrics().averageCharWidth());
    auto* label = new QLabel(question.label);
    label->setTextFormat(Qt::PlainText);
    auto* box = new NumberBox(question.rule);
    box->setAccessibleName(question.label);
    box->setValue(question.suggested);
    box->selectAll();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto* form = new QFormLayout(&dialog);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(explanation);
    form->addRow(label, box);
    form->addRow(buttons);
    QObject::connect(box, &QLineEdit::textChanged, &dialog,
                     [=] { buttons->button(QDialogButtonBox::Ok)->setEnabled(box->refusal().isEmpty()); });
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return dialog.exec() == QDialog::Accepted ? box->value() : std::nullopt;
}

} // namespace dynpert::ui
