#include "ui/views/simulation/simulation_text.h"

#include "core/forecast/verdict.h"
#include "ui/widgets/text/text.h"

#include <QLocale>

namespace dynpert::ui {

QString SimulationText::method(const Forecast& simulation)
{
    return tr("From %1 simulated projects, with 95% intervals.")
        .arg(QLocale().toString(qulonglong{simulation.projects}));
}

QString SimulationText::verdict(const Forecast& one, const Forecast& other, const Units& units)
{
    const bool isFirstSimulated = one.method == Method::Simulated;
    const Forecast& simulation = isFirstSimulated ? one : other;
    const Forecast& chain = isFirstSimulated ? other : one;
    const Estimate simulated = simulation.estimate(Objective::Mean);
    const Verdict found = dynpert::verdict(chain.estimate(Objective::Mean), simulated);
    const double points = 100 * found.share;
    const QString percent = Text::number(points, points < 1 ? 1 : 2);
    const QString mean = Text::figure(Objective::Mean, simulated, units);
    switch (found.kind) {
    case Verdict::Kind::Agrees:
        return tr("The chain's mean is within %1% of the simulated %2.").arg(percent, mean);
    case Verdict::Kind::Overstates:
        return tr("The chain overstates the mean by %1%: simulated, it is %2.").arg(percent, mean);
    case Verdict::Kind::Understates:
        return tr("The chain understates the mean by %1%: simulated, it is %2.").arg(percent, mean);
    }
    return {};
}

} // namespace dynpert::ui
