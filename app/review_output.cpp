#include "review_output.h"

#include "command.h"
#include "core/export/review_text.h"
#include "core/io/wording.h"
#include "evaluation_output.h"

#include <QJsonArray>

#include <cmath>

namespace dynpert::app {
namespace {

QJsonValue orNull(std::optional<double> value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

QJsonArray rangeJson(Range range)
{
    return {range.low, range.high};
}

void addMeasurement(QJsonObject& object, const QString& key, const std::optional<Measurement>& measured)
{
    object[key] = measured ? QJsonValue(measured->value) : QJsonValue();
    object[key + "_interval"] = measured ? QJsonValue(rangeJson(measured->interval)) : QJsonValue();
    object[key + "_count"] = static_cast<qint64>(measured ? measured->count : 0);
}

QJsonObject measuredJson(const Project& project, const MeasuredInputs& inputs)
{
    QJsonObject all;
    addMeasurement(all, "arrival_rate", inputs.arrivalRate);
    addMeasurement(all, "arrival_cv", inputs.arrivalCv);
    QJsonArray activities;
    for (std::size_t a = 0; a < inputs.activities.size(); ++a) {
        const MeasuredActivity& measured = inputs.activities[a];
        QJsonObject each{{"id", QString::fromStdString(project.activities[a].id)}};
        addMeasurement(each, "mean_time", measured.meanTime);
        addMeasurement(each, "cv", measured.cv);
        addMeasurement(each, "chance", measured.chance);
        addMeasurement(each, "rework", measured.rework);
        addMeasurement(each, "wait", measured.wait);
        activities.append(each);
    }
    all["activities"] = activities;
    QJsonArray entries;
    for (const MeasuredInput& entry : inputs.entries) {
        QJsonObject each{{"input", keyword(entry.input)},
                         {"activity", QString::fromStdString(entry.activity)},
                         {"kind", QString::fromStdString(entry.kind)},
                         {"entered", entry.entered},
                         {"differs", entry.differs()}};
        addMeasurement(each, "measured", entry.measured);
        entries.append(each);
    }
    all["entries"] = entries;
    return all;
}

void addAgreement(QJsonObject& object, const QString& key, const std::optional<Agreement>& agreement)
{
    object[key] = agreement ? QJsonValue(agreement->model.value) : QJsonValue();
    object[key + "_error"] = agreement ? QJsonValue(agreement->model.error) : QJsonValue();
    object[key + "_by_chance"] = agreement ? QJsonValue(rangeJson(agreement->byChance)) : QJsonValue();
}

QString rangeText(Range range)
{
    return std::isfinite(range.high) ? Cli::tr("%1 to %2").arg(shown(range.low), shown(range.high))
                                     : QString();
}

} // namespace

QJsonObject checkJson(const Project& project, const Review& review)
{
    QJsonObject json{{"verdict", translated(exporting::agreementSentence(review), QLocale::c())}};
    if (!review.check)
        return json;
    const ModelCheck& check = *review.check;
    json["method"] = "simulated";
    json["agrees"] = check.agrees();
    addAgreement(json, "mean", check.mean);
    addAgreement(json, "p80", check.p80);
    addAgreement(json, "on_time", check.onTime);
    QJsonArray activities;
    for (std::size_t a = 0; a < check.waits.size(); ++a) {
        QJsonObject each{{"id", QString::fromStdString(project.activities[a].id)},
                         {"unexplained_wait", check.unexplainedWaits[a]}};
        addAgreement(each, "wait", check.waits[a]);
        activities.append(each);
    }
    json["activities"] = activities;
    return json;
}

QJsonObject reviewJson(const Project& project, const Review& review)
{
    QJsonObject percentiles;
    for (const int percent : reportedPercents)
        percentiles['p' + QString::number(percent)] = orNull(review.completion.quantile(percent / 100.0));
    return {{"finished", static_cast<qint64>(review.finished)},
            {"under_way", static_cast<qint64>(review.unfinished)},
            {"observed", QJsonObject{{"method", "kaplan-meier"},
                                     {"mean", orNull(review.meanTime())},
                                     {"mean_is_cut_off", !review.completion.isComplete()},
                                     {"on_time", orNull(review.onTime)},
                                     {"percentiles", percentiles},
                                     {"idle_share", orNull(review.idleShare)}}},
            {"measured", measuredJson(project, review.inputs)},
            {"model", checkJson(project, review)}};
}

QString checkText(const Project& project, const Review& review)
{
    Table table{{{},
                 Cli::tr("Observed"),
                 Cli::tr("Model, simulated"),
                 Cli::tr("By chance, 95%"),
                 Cli::tr("Unexplained")}};
    const auto add = [&](const QString& name, std::optional<double> observed,
                         const std::optional<Agreement>& agreement) {
        if (!observed)
            return;
        table << QStringList{name, shown(*observed)};
        if (agreement)
            table.back() << withError(agreement->model.value, agreement->model.error)
                         << rangeText(agreement->byChance);
    };
    const ModelCheck none{.waits = std::vector<std::optional<Agreement>>(project.activities.size())};
    const ModelCheck& check = review.check ? *review.check : none;
    add(review.completion.isComplete()
            ? Cli::tr("Mean time")
            : Cli::tr("Mean time, cut off at %1").arg(shown(review.completion.horizon())),
        review.meanTime(), check.mean);
    add("P80", review.completion.quantile(0.8), check.p80);
    add(Cli::tr("On time"), review.onTime, check.onTime);
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        if (const std::optional<Measurement>& wait = review.inputs.activities[a].wait)
            add(Cli::tr("Wait before %1").arg(QString::fromStdString(project.activities[a].label())),
                wait->value, check.waits[a]);
        if (review.check && check.unexplainedWaits[a] > 0)
            table.back() << shown(check.unexplainedWaits[a]);
    }
    Table sentences{{translated(exporting::agreementSentence(review))}};
    for (const Message& sentence : exporting::waitSentences(review, project))
        sentences << QStringList{translated(sentence)};
    return laidOut(table) + '\n' + laidOut(sentences);
}

QString reviewText(const Project& project, const Review& review)
{
    Table inputs{{Cli::tr("Input"), Cli::tr("Activity"), Cli::tr("Kind"), Cli::tr("Entered"),
                  Cli::tr("Measured"), Cli::tr("95% interval"), Cli::tr("Count")}};
    for (const MeasuredInput& entry : review.inputs.entries) {
        const Activity* activity = findActivity(project.activities, entry.activity);
        inputs << QStringList{keyword(entry.input),
                              activity ? QString::fromStdString(activity->label()) : QString(),
                              QString::fromStdString(entry.kind),
                              shown(entry.entered),
                              shown(entry.measured.value),
                              rangeText(entry.measured.interval),
                              QString::number(entry.measured.count),
                              entry.differs() ? Cli::tr("differs") : QString()};
    }
    return laidOut({{Cli::tr("Finished"), QString::number(review.finished)},
                    {Cli::tr("Under way"), QString::number(review.unfinished)},
                    {Cli::tr("Unit of time"), QString::fromStdString(project.units.time)},
                    {Cli::tr("Method"),
                     Cli::tr("counted in the records; the completion time by Kaplan and Meier")}}) +
           '\n' + laidOut(inputs) + '\n' + checkText(project, review);
}

} // namespace dynpert::app
