#include "analysis_options.h"
#include "core/io/date_text.h"
#include "core/io/time_units.h"
#include "core/io/wording.h"
#include "core/model/kinds.h"
#include "core/model/progress.h"
#include "core/outlook/outlook.h"
#include "evaluation_output.h"

#include <QJsonArray>

#include <cmath>

namespace dynpert::app {
namespace {

constexpr std::array printedPercents{50, 80, 95};

/// Prints an outlook. A time that is not known is null in JSON.
struct OutlookOutput {
    const Project& project;
    const Outlook& outlook;
    std::optional<Timeline> timeline = timelineOf(project);

    QString dateText(double time) const
    {
        const std::optional<DateTime> date = dateIn(project, timeline, time);
        return date ? isoMinutes(*date) : QString();
    }

    QJsonObject timeLeftJson(const TimeLeft& left, double untilDue) const
    {
        QJsonObject remaining{{"mean", left.mean.value}, {"mean_error", left.mean.error}};
        QJsonObject dates;
        for (const int percent : confidenceLevels) {
            const QString key = 'p' + QString::number(percent);
            const auto [time, error] = left.percentile(percent);
            remaining[key] = time;
            remaining[key + "_error"] = error;
            if (const QString date = dateText(time); !date.isEmpty())
                dates[key] = date;
        }
        if (const QString date = dateText(untilDue); !date.isEmpty())
            dates["due"] = date;
        QJsonObject json{{"on_time", left.onTime.value},
                         {"on_time_error", left.onTime.error},
                         {"due_in", untilDue},
                         {"remaining", remaining},
                         {"runs", static_cast<qint64>(left.runs)}};
        if (!dates.isEmpty())
            json["dates"] = dates;
        return json;
    }

    QJsonObject json() const
    {
        QJsonArray projects;
        for (std::size_t place = 0; place < outlook.projects.size(); ++place) {
            const ProjectUnderWay& underWay = project.today.underWay[place];
            QJsonObject each = timeLeftJson(outlook.projects[place], timeUntilDue(project, underWay));
            each["name"] = QString::fromStdString(underWay.name);
            projects.append(each);
        }
        QJsonArray newcomers;
        const std::vector<Kind> kinds = kindsInUse(project);
        for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
            QJsonObject each = timeLeftJson(outlook.newcomers[kind], *kinds[kind].deadline);
            each["kind"] = QString::fromStdString(kinds[kind].id);
            newcomers.append(each);
        }
        QJsonArray warnings;
        for (const Problem& warning : outlook.warnings)
            warnings.append(translated(warning.message, QLocale::c()));
        QJsonObject all{
            {"method", "simulated"}, {"projects", projects}, {"one_more", newcomers}, {"warnings", warnings}};
        if (project.today.date)
            all["today"] = isoText(*project.today.date);
        return all;
    }

    QString timeCell(Estimate time) const
    {
        if (QString date = dateText(time.value).replace(u'T', u' '); !date.isEmpty())
            return date;
        return std::isfinite(time.value) ? withError(time.value, time.error) : Cli::tr("unknown");
    }

    QStringList row(const QString& name, const TimeLeft& left, double untilDue) const
    {
        QStringList cells{name, withError(left.onTime.value, left.onTime.error),
                          std::isfinite(left.mean.value) ? withError(left.mean.value, left.mean.error)
                                                         : Cli::tr("unknown")};
        for (const int percent : printedPercents)
            cells << timeCell(left.percentile(percent));
        return cells << timeCell({untilDue});
    }

    QString text() const
    {
        const QStringList titles{Cli::tr("On time"), Cli::tr("Mean time left"), "P50", "P80", "P95",
                                 Cli::tr("Due")};
        Table projects{QStringList{Cli::tr("Under way")} + titles};
        for (const std::size_t place : outlook.byDanger()) {
            const ProjectUnderWay& underWay = project.today.underWay[place];
            projects << row(QString::fromStdString(underWay.name), outlook.projects[place],
                            timeUntilDue(project, underWay));
        }
        projects << QStringList() << QStringList{Cli::tr("If one more arrived now")};
        const std::vector<Kind> kinds = kindsInUse(project);
        for (std::size_t kind = 0; kind < kinds.size(); ++kind)
            projects << row(project.kinds.empty() ? Cli::tr("New project")
                                                  : QString::fromStdString(kinds[kind].label()),
                            outlook.newcomers[kind], *kinds[kind].deadline);
        Table facts{
            {Cli::tr("Method"), Cli::tr("the real queues, simulated from today; ± gives 95% intervals")}};
        if (project.today.date)
            facts << QStringList{Cli::tr("Today"), isoText(*project.today.date).replace(u'T', u' ')};
        if (!project.units.time.empty())
            facts << QStringList{Cli::tr("Unit of time"), QString::fromStdString(project.units.time)};
        return laidOut(facts) + '\n' + laidOut(projects);
    }
};

void runForecast(const Invocation& invocation)
{
    const OutlookOptions options{.seed = invocation.wholeNumber("seed", 0, UINT64_MAX).value_or(1),
                                 .precision = precisionOf(invocation),
                                 .wantsNewcomers = true};
    const Model model = loadModel(invocation.argument(0));
    const Outlook outlook = outlookOf(model, model.currentAllocation(), options, terminalProgress());
    printProblems(outlook.warnings);
    const OutlookOutput output{model.project(), outlook};
    if (invocation.wantsJson())
        printJson(output.json());
    else
        print(output.text());
}

} // namespace

Command forecastCommand()
{
    return {"forecast",
            Cli::tr("When the projects under way will be done, and what one more can be promised."),
            {"FILE"},
            {precisionOption(), {"seed", Cli::tr("The seed; 1 by default."), "N"}},
            runForecast};
}

} // namespace dynpert::app
