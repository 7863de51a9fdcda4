#include "ui/window/method_menu.h"

#include "ui/widgets/fields/number_box.h"

#include <QActionGroup>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace dynpert::ui {

MethodMenu::MethodMenu(const Document& document, Results& results, QWidget* parent)
    : QMenu(tr("&Method"), parent), m_document(document), m_results(results)
{
    auto* choices = new QActionGroup(this);
    const auto offer = [&](const char* name, const QString& text, const QString& tip, const auto& choose) {
        QAction* action = choices->addAction(addAction(text, this, choose));
        action->setObjectName(name);
        action->setStatusTip(tip);
        action->setCheckable(true);
    };
    offer("automaticMethod", tr("&Automatic"),
          tr("Solves the chain exactly where that is affordable, and samples otherwise."),
          [this] { m_results.setMethod({}); });
    offer("exactMethod", tr("&Exact"),
          tr("Always solves the chain exactly, and refuses one that is too large."),
          [this] { m_results.setMethod(Method::Exact); });
    offer("sampledMethod", tr("&Sampled"), tr("Estimates the same model by Monte Carlo, with 95% intervals."),
          [this] { m_results.setMethod(Method::Sampled); });
    offer("eulerMethod", tr("E&uler Scheme…"),
          tr("The paper's time grid, for comparison with published figures."), [this] { askForScheme(); });
    connect(this, &QMenu::aboutToShow, this, [this] { chosenAction()->setChecked(true); });
}

QAction* MethodMenu::chosenAction() const
{
    const ForecastOptions& options = m_results.options();
    if (options.euler)
        return findChild<QAction*>("eulerMethod");
    if (!options.method)
        return findChild<QAction*>("automaticMethod");
    return findChild<QAction*>(options.method == Method::Exact ? "exactMethod" : "sampledMethod");
}

QString MethodMenu::choice() const
{
    return chosenAction()->iconText().remove(u'…');
}

void MethodMenu::askForScheme()
{
    QDialog dialog(parentWidget());
    dialog.setWindowTitle(tr("Euler Scheme"));
    auto* purpose =
        new QLabel(tr("The paper's model (18) takes R steps over a horizon, and leaves out the projects "
                      "that take longer. Use it to compare with published figures."));
    purpose->setWordWrap(true);
    auto* steps = new NumberBox({.low = 2, .high = 1e7, .whole = true});
    steps->setObjectName("steps");
    steps->setValue(m_scheme.steps);
    auto* horizon = new NumberBox({.low = 0, .aboveLow = true});
    horizon->setObjectName("horizon");
    constexpr double horizonPerDeadline = 1.25; // as in the paper
    const double deadline = m_document.project().deadline;
    horizon->setValue(m_results.options().euler ? m_scheme.horizon : horizonPerDeadline * deadline);
    steps->selectAll();
    auto* indexing = new QComboBox;
    indexing->addItems({tr("From 1, as in Table 7"), tr("From 0, as in the printed equation")});
    indexing->setCurrentIndex(static_cast<int>(m_scheme.indexing));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto* form = new QFormLayout(&dialog);
    form->setSizeConstraint(QLayout::SetFixedSize);
    form->addRow(purpose);
    form->addRow(tr("&Steps R"), steps);
    form->addRow(tr("&Horizon"), horizon);
    form->addRow(tr("&Count the grid"), indexing);
    form->addRow(buttons);
    for (const NumberBox* box : {steps, horizon}) {
        connect(box, &QLineEdit::textChanged, &dialog, [=] {
            buttons->button(QDialogButtonBox::Ok)
                ->setEnabled(steps->refusal().isEmpty() && horizon->refusal().isEmpty());
        });
    }
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return;
    m_scheme = {static_cast<int>(*steps->value()), *horizon->value(),
                static_cast<EulerScheme::Indexing>(indexing->currentIndex())};
    m_results.setMethod({}, m_scheme);
}

} // namespace dynpert::ui
