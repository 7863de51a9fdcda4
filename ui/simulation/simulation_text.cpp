#include "ui/simulation/simulation_text.h"

#include "core/forecast/verdict.h"
#include "core/support/rounding.h"
#include "ui/common/text.h"

#include <QLocale>

#include <cmath>

namespace dynpert::ui {
namespace {

constexpr qsizetype mostMovesNamed = 6;

QString movesOf(const Refinement& refinement, const Project& project)
{
    QStringList moves;
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        const double from = refinement.start.simulation.allocation[a];
        const double to = refinement.answer().simulation.allocation[a];
        //: An activity, and its allocation before and after.
        if (from != to)
            moves << SimulationText::tr("“%1” %2").arg(QString::fromStdString(project.activities[a].label()),
                                                       Text::change(from, to));
    }
    if (const qsizetype rest = moves.size() - mostMovesNamed; rest > 1) {
        moves.resize(mostMovesNamed);
        moves << SimulationText::tr("%1 more").arg(Text::number(static_cast<double>(rest)));
    }
    return QLocale().createSeparatedList(moves);
}

} // namespace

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

QString SimulationText::outcome(const Refinement& refinement, const Project& project)
{
    const Attainment& start = refinement.start.attainment;
    QStringList sentences;
    if (refinement.better) {
        sentences << tr("Simulation finds a better allocation than the proposal: %1.")
                         .arg(movesOf(refinement, project));
        sentences
            << (start.keepsHardLimits
                    ? tr("On fresh random numbers, z falls by %1 to %2.")
                          .arg(estimate(refinement.gain), Text::number(refinement.better->attainment.z))
                    : tr("On fresh random numbers, it keeps the hard limits that the proposal breaks."));
    } else {
        sentences << tr("Simulation confirms no gain on the proposal (allocations tried: %1).")
                         .arg(Text::number(static_cast<double>(refinement.trials)));
        if (!start.keepsHardLimits)
            sentences << tr("Simulated, the proposal breaks a hard limit.");
    }
    const Figures& figures = refinement.answer().simulation.figures;
    sentences << tr("Its simulated mean is %1, with %2 on time.")
                     .arg(Text::figure(Objective::Mean, figures[Objective::Mean], project.units),
                          Text::chance(figures[Objective::OnTime]));
    if (!refinement.isComplete)
        sentences << tr("The search ended at its time limit.");
    return sentences.join(u' ');
}

} // namespace dynpert::ui
