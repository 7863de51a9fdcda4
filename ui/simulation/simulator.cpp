#include "ui/simulation/simulator.h"

#include <QSettings>

namespace dynpert::ui {
namespace {

/// Longer than the gaps in typing or dragging, during which the chain needs the cores.
constexpr std::chrono::milliseconds editPause{350};

constexpr const char* precisionKey = "simulation/precision";

} // namespace

Simulator::Simulator(const Document& document, Results& results, QObject* parent)
    : QObject(parent), m_document(document)
{
    bool isNumber = false;
    const double stored = QSettings().value(precisionKey).toDouble(&isNumber);
    if (isNumber && std::ranges::count(precisions, stored) > 0)
        m_precision = stored;
    m_pause.setSingleShot(true);
    m_pause.setInterval(editPause);
    results.watch(m_job, tr("Simulating"));
    connect(&m_pause, &QTimer::timeout, this, &Simulator::start);
    connect(&document, &Document::changed, this, &Simulator::follow);
    connect(&results, &Results::restarted, this, [this] { follow(modelChanges); });
    follow(modelChanges);
}

bool Simulator::isHeldBack() const
{
    return m_precision > 0 && !m_isAsked && m_document.project().activities.size() > mostUnasked;
}

void Simulator::setPrecision(double precision)
{
    if (precision == this->precision())
        return;
    m_precision = precision;
    m_isAsked = true;
    QSettings().setValue(precisionKey, precision);
    follow(modelChanges);
    emit precisionChanged();
}

void Simulator::follow(Changes changes)
{
    m_isAsked = m_isAsked && !changes.testFlag(Change::Replaced);
    // A refusal and a warning call activities by their names.
    const bool namesAny = !m_job.refusal().empty() || (m_job.result() && !m_job.result()->warnings.empty());
    if (!changes.testAnyFlags(modelChanges) && !(changes.testFlag(Change::Labels) && namesAny))
        return;
    if (precision() > 0)
        m_pause.start();
    else
        m_pause.stop();
    if (changes.testFlag(Change::Replaced) || precision() == 0)
        m_job.clear();
    else
        m_job.outdate();
}

void Simulator::start()
{
    m_job.start(
        m_document.snapshot(),
        [precision = m_precision](const Project& project, const Control& control, const auto& publish) {
            const Model model(project);
            return simulate(model, model.currentAllocation(), {.precision = precision}, control, publish);
        });
}

} // namespace dynpert::ui
