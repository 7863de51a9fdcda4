#include "ui/editor/forms/estimate_dialog.h"

#include "ui/widgets/fields/number_box.h"
#include "ui/widgets/text/text.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace dynpert::ui {
namespace {

QLabel* wrappedLabel(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

} // namespace

EstimateDialog::EstimateDialog(const Activity& activity, std::optional<double> meanTime, const Units& units,
                               QWidget* parent)
    : QDialog(parent), m_units(units), m_outcome(wrappedLabel({})),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setObjectName("estimateDialog");
    setWindowTitle(tr("Three-point estimate"));
    auto* form = new QFormLayout(this);
    form->addRow(
        wrappedLabel(tr("How long does the work of “%1” take at its present allocation, without waiting?")
                         .arg(QString::fromStdString(activity.label()))));
    const std::array labels{tr("Optimistic a"), tr("Most likely m"), tr("Pessimistic b")};
    constexpr std::array keys{"optimistic", "likely", "pessimistic"};
    std::array<std::optional<double>, 3> values{std::nullopt, meanTime, std::nullopt};
    if (const std::optional<ThreePoint> earlier = estimateIn(activity.terms.meanTime))
        values = {earlier->optimistic, earlier->likely, earlier->pessimistic};
    for (std::size_t i = 0; i < m_boxes.size(); ++i) {
        const QString label = Text::withUnit(labels[i], Text::unit(Objective::Mean, units));
        m_boxes[i] = new NumberBox({.low = 0, .optional = true});
        m_boxes[i]->setObjectName(keys[i]);
        m_boxes[i]->setAccessibleName(label);
        m_boxes[i]->setValue(values[i]);
        connect(m_boxes[i], &NumberBox::edited, this, &EstimateDialog::showOutcome);
        connect(m_boxes[i], &NumberBox::textEdited, this, &EstimateDialog::showOutcome);
        QLabel* caption = wrappedLabel(label);
        caption->setWordWrap(false);
        form->addRow(caption, m_boxes[i]);
    }
    m_outcome->setObjectName("estimateOutcome");
    m_outcome->setAlignment(Qt::AlignTop | Qt::AlignLeading);
    // Room for the longest outcome, so that the dialog keeps its size while one types.
    constexpr int outcomeWidthInLineHeights = 22;
    m_outcome->setMinimumSize(outcomeWidthInLineHeights * fontMetrics().height(),
                              2 * fontMetrics().lineSpacing());
    form->addRow(m_outcome);
    form->addRow(m_buttons);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_boxes.front()->setFocus();
    showOutcome();
}

std::optional<ThreePoint> EstimateDialog::estimate() const
{
    std::array<double, 3> values{};
    for (std::size_t i = 0; i < m_boxes.size(); ++i) {
        const std::optional<double> value = m_boxes[i]->value();
        if (!value || !m_boxes[i]->refusal().isEmpty())
            return std::nullopt;
        values[i] = *value;
    }
    return ThreePoint{values[0], values[1], values[2]};
}

void EstimateDialog::showOutcome()
{
    const std::optional<ThreePoint> entered = estimate();
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(entered && entered->isValid());
    if (!entered)
        m_outcome->setText(tr("Enter all three times."));
    else if (!entered->isValid())
        m_outcome->setText(tr("The times must be in order: a ≤ m ≤ b."));
    else
        m_outcome->setText(
            tr("Mean time %1, from (a + 4m + b)/6.\ncv %2, from a standard deviation of (b − a)/6.")
                .arg(Text::figure(Objective::Mean, entered->mean(), m_units), Text::number(entered->cv())));
}

} // namespace dynpert::ui
