#include "ui/exchange/import/import_settings.h"

#include "core/model/number_checks.h"
#include "ui/exchange/import/import_report.h"
#include "ui/widgets/fields/number_box.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/text/text.h"

#include <QComboBox>
#include <QLabel>

namespace dynpert::ui {
namespace {

/// Puts `control` into `part`, after its label.
QHBoxLayout* labelIn(QWidget& part, const QString& text, QWidget* control, const char* name)
{
    auto* label = new QLabel(text);
    label->setBuddy(control);
    control->setObjectName(name);
    control->setAccessibleName(QString(text).remove(u'&'));
    auto* layout = new QHBoxLayout(&part);
    layout->setContentsMargins({});
    layout->addWidget(label);
    layout->addWidget(control);
    return layout;
}

} // namespace

ImportSettings::ImportSettings(QWidget* parent)
    : QWidget(parent), m_model(new QComboBox), m_cvPart(new QWidget),
      m_cv(new NumberBox({.low = 0, .high = mostCv})), m_ratePart(new QWidget),
      m_rate(new NumberBox({.low = 0, .aboveLow = true})), m_rateUnit(remarkLabel("rateUnit"))
{
    m_model->addItem(tr("Real queues"), static_cast<int>(TimeModel::Queues));
    m_model->addItem(tr("Markov chain"), static_cast<int>(TimeModel::Chain));
    m_model->setToolTip(Text::literal(tr("The real queues keep the file's resources, lags and progress. The "
                                         "paper's Markov chain leaves them out, and is solved exactly.")));
    m_cv->setToolTip(
        Text::literal(tr("How much a duration varies from one project to the next: its standard "
                         "deviation over its mean. 0 is always the same, and 1 is exponential.")));
    auto* modelPart = new QWidget;
    labelIn(*modelPart, tr("Mode&l"), m_model, "model");
    labelIn(*m_cvPart, tr("C&V of fixed durations"), m_cv, "cv");
    labelIn(*m_ratePart, tr("&Arrival rate λ"), m_rate, "rate")->addWidget(m_rateUnit, 1);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(16);
    layout->addWidget(modelPart);
    layout->addWidget(m_cvPart);
    layout->addWidget(m_ratePart, 1);
    layout->addStretch();

    connect(m_model, &QComboBox::activated, this, &ImportSettings::optionsEdited);
    connect(m_cv, &NumberBox::edited, this, [this] {
        m_cvIsTyped = true;
        emit optionsEdited();
    });
    connect(m_rate, &NumberBox::edited, this, [this] {
        m_rateIsTyped = true;
        emit rateEdited();
    });
    for (const NumberBox* box : {m_cv, m_rate})
        connect(box, &NumberBox::textChanged, this, &ImportSettings::typed, Qt::QueuedConnection);
}

void ImportSettings::reset()
{
    m_cvIsTyped = false;
    m_rateIsTyped = false;
    m_cv->revert();
    m_rate->revert();
    m_cvPart->hide();
    m_ratePart->hide();
}

bool ImportSettings::follow(const importing::ProjectDraft& draft)
{
    if (!m_cvIsTyped)
        m_cv->setValue(importing::defaultCv(timeModel()));
    if (!m_rateIsTyped)
        m_rate->setValue(draft.project.arrivalRate);
    m_rateUnit->setText(ImportReport::rateUnit(draft.project));
    m_cvPart->setVisible(draft.cv.has_value());
    const bool isFirst = m_ratePart->isHidden();
    m_ratePart->show();
    return isFirst;
}

void ImportSettings::askForRate()
{
    m_rate->setFocus();
    m_rate->selectAll();
}

TimeModel ImportSettings::timeModel() const
{
    return static_cast<TimeModel>(m_model->currentData().toInt());
}

importing::DraftOptions ImportSettings::options() const
{
    return {timeModel(), m_cvIsTyped ? m_cv->value() : std::nullopt};
}

double ImportSettings::arrivalRate() const
{
    return m_rate->value().value_or(1);
}

bool ImportSettings::isValid() const
{
    return m_rate->refusal().isEmpty() && (m_cvPart->isHidden() || m_cv->refusal().isEmpty());
}

} // namespace dynpert::ui
