#include "ui/views/simulation/model_comparison.h"

#include <QSettings>

namespace dynpert::ui {
namespace {

/// Longer than the gaps in typing or dragging, during which the project's own model needs the cores.
constexpr std::chrono::milliseconds editPause{350};

constexpr const char* precisionKey = "simulation/precision";

} // namespace

ModelComparison::ModelComparison(const Document& document, Results& results, QObject* parent)
    : QObject(parent), m_document(document), m_results(results)
{
    bool isNumber = false;
    const double stored = QSettings().value(precisionKey).toDouble(&isNumber);
    if (isNumber && std::ranges::count(precisions, stored) > 0)
        m_precision = stored;
    results.setPrecision(m_precision > 0 ? m_precision : usualPrecision);
    m_pause.setSingleShot(true);
    m_pause.setInterval(editPause);
    results.watch(m_job, tr("Comparing the models"));
    connect(&m_pause, &QTimer::timeout, this, &ModelComparison::start);
    connect(&document, &Document::changed, this, &ModelComparison::follow);
    connect(&results, &Results::restarted, this, [this] { follow(modelChanges); });
    follow(modelChanges);
}

bool ModelComparison::simulates() const
{
    return m_document.project().timeModel == TimeModel::Chain;
}

double ModelComparison::precision() const
{
    if (!simulates())
        return m_results.options().precision;
    return waitsToBeAsked() ? 0 : m_precision;
}

bool ModelComparison::waitsToBeAsked() const
{
    return simulates() && m_precision > 0 && !m_wasAsked &&
           m_document.project().activities.size() > mostActivitiesUnasked;
}

void ModelComparison::setPrecision(double precision)
{
    if (precision == this->precision())
        return;
    m_precision = precision;
    m_wasAsked = true;
    QSettings().setValue(precisionKey, precision);
    m_results.setPrecision(precision > 0 ? precision : usualPrecision);
    follow(modelChanges);
    emit precisionChanged();
}

void ModelComparison::follow(Changes changes)
{
    m_wasAsked = m_wasAsked && !changes.testFlag(Change::Replaced);
    // A refusal and a simulation's warning call activities by their names.
    const bool quotesNames =
        !m_job.refusal().empty() || (simulates() && m_job.result() && !m_job.result()->warnings.empty());
    if (!changes.testAnyFlags(modelChanges) && !(changes.testFlag(Change::Labels) && quotesNames))
        return;
    if (precision() > 0)
        m_pause.start();
    else
        m_pause.stop();
    const bool hasSwitched = m_job.project() && m_job.project()->timeModel != m_document.project().timeModel;
    if (changes.testFlag(Change::Replaced) || hasSwitched || precision() == 0)
        m_job.clear();
    else
        m_job.outdate();
}

void ModelComparison::start()
{
    m_job.start(
        m_document.snapshot(),
        [options = m_results.options()](const Project& project, const Control& control, const auto& publish) {
            const Model model(onOtherModel(project));
            return evaluate(model, model.currentAllocation(), options, control, publish);
        });
}

} // namespace dynpert::ui
