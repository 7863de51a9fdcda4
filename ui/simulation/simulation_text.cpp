#include "ui/simulation/simulation_text.h"

#include "core/forecast/verdict.h"
#include "core/support/rounding.h"
#include "ui/common/text.h"

#include <QLocale>

#include <cmath>

namespace dynpert::ui {

QString SimulationText::estimate(Estimate estimate)
{
    if (estimate.error <= 1e-9 * std::abs(estimate.value))
        return Text::number(estimate.value);
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const int decimals = std::max(0, 1 - magnitudeOf(estimate.error));
    return tr("%1 ± %2").arg(locale.toString(estimate.value, 'f', decimals),
                             locale.toString(estimate.error, 'f', decimals));
}

QString SimulationText::method(const Forecast& simulation)
{
    return tr("From %1 simulated projects, with 95% intervals.")
        .arg(QLocale().toString(qulonglong{simulation.projects}));
}

QString SimulationText::verdict(const Forecast& model, const Forecast& simulation, const Units& units)
{
    const Estimate simulated = simulation.estimate(Objective::Mean);
    const Verdict found =
        dynpert::verdict({model.figures[Objective::Mean], model.errors[Objective::Mean]}, simulated);
    const QString percent = Text::number(100 * found.share, found.share < 0.01 ? 1 : 2);
    const QString mean = (estimate(simulated) + u' ' + Text::unit(Objective::Mean, units)).trimmed();
    switch (found.kind) {
    case Verdict::Kind::Agrees:
        return tr("The model's mean is within %1% of the simulated %2.").arg(percent, mean);
    case Verdict::Kind::Overstates:
        return tr("The model overstates the mean by %1%: simulated, it is %2.").arg(percent, mean);
    case Verdict::Kind::Understates:
        return tr("The model understates the mean by %1%: simulated, it is %2.").arg(percent, mean);
    }
    return {};
}

} // namespace dynpert::ui
