#include "review_output.h"

#include "command.h"
#include "core/export/review_text.h"
#include "core/io/wording.h"
#include "evaluation_output.h"
#include "shop_output.h"
#include "terminal.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"

#include <QJsonArray>

#include <cmath>

namespace dynpert::app {
namespace {

using ui::Text;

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
    object[key + "_by_chance"] =
        agreement ? QJsonValue(rangeJson(agreement->predictionInterval)) : QJsonValue();
}

/// How a figure of the records is written: a share in percent, and any other as a number.
enum class Notation { Number, Percent };

QString figureText(Estimate figure, Notation notation)
{
    return notation == Notation::Percent ? Text::percent(figure) : Text::estimate(figure, Text::tableDigits);
}

QString rangeText(Range range, Notation notation)
{
    if (!std::isfinite(range.high))
        return QStringLiteral("–");
    return Cli::tr("%1 to %2").arg(figureText({range.low}, notation), figureText({range.high}, notation));
}

QString inputName(Input input, const Units& units)
{
    switch (input) {
    case Input::ArrivalRate:
        return Cli::tr("Arrivals per %1").arg(ui::TimeUnitText::singular(units.time));
    case Input::ArrivalCv:
        return Cli::tr("Variability of arrivals (cv)");
    case Input::Share:
        return Cli::tr("Share of arrivals");
    case Input::MeanTime:
        return timeTitle(Text::name(Objective::Mean), units);
    case Input::Cv:
        return Cli::tr("Variability (cv)");
    case Input::Chance:
        return Cli::tr("Chance of being needed");
    case Input::Rework:
        return Cli::tr("Chance of rework");
    }
    return {};
}

TextTable inputTable(const Project& project, const MeasuredInputs& inputs)
{
    using enum TextTable::Alignment;
    TextTable table{{{Cli::tr("Activity"), Left},
                     {Cli::tr("Kind"), Left},
                     {Cli::tr("Input"), Left},
                     {Cli::tr("Entered")},
                     {Cli::tr("Measured")},
                     {Cli::tr("95% interval")},
                     {Cli::tr("Count")},
                     {QString(), Left}}};
    for (const MeasuredInput& entry : inputs.entries) {
        const Activity* activity = findById(project.activities, entry.activity);
        const Kind* kind = findById(project.kinds, entry.kind);
        const bool isShare =
            entry.input == Input::Share || entry.input == Input::Chance || entry.input == Input::Rework;
        const Notation notation = isShare ? Notation::Percent : Notation::Number;
        table.rows.push_back({activity ? QString::fromStdString(activity->label()) : QString(),
                              kind ? QString::fromStdString(kind->label()) : QString(),
                              inputName(entry.input, project.units), figureText({entry.entered}, notation),
                              figureText({entry.measured.value}, notation),
                              rangeText(entry.measured.interval, notation), Text::count(entry.measured.count),
                              entry.differs() ? Cli::tr("differs") : QString()});
    }
    return table;
}

/// The observed figures, and beside them the model's where it was checked.
TextTable checkTable(const Project& project, const Review& review)
{
    constexpr double shareOfP80 = 0.8;
    const Units& units = project.units;
    TextTable table{{{QString(), TextTable::Alignment::Left},
                     {Cli::tr("Observed")},
                     {Cli::tr("Model, simulated")},
                     {Cli::tr("By chance, 95%")},
                     {Cli::tr("Unexplained")}}};
    const auto addRow = [&](const QString& name, std::optional<double> observed,
                            const std::optional<Agreement>& agreement, Notation notation) {
        if (!observed)
            return;
        table.rows.push_back({name, figureText({*observed}, notation)});
        if (agreement)
            table.rows.back() << figureText(agreement->model, notation)
                              << rangeText(agreement->predictionInterval, notation);
    };
    const ModelCheck unchecked{.waits = std::vector<std::optional<Agreement>>(project.activities.size())};
    const ModelCheck& check = review.check ? *review.check : unchecked;
    const QString meanName =
        review.completion.isComplete()
            ? Text::name(Objective::Mean)
            : Cli::tr("Mean time, cut off at %1").arg(Text::number(review.completion.horizon()));
    addRow(timeTitle(meanName, units), review.meanTime(), check.mean, Notation::Number);
    addRow(timeTitle(Cli::tr("80% done within"), units), review.completion.quantile(shareOfP80), check.p80,
           Notation::Number);
    addRow(Text::name(Objective::OnTime), review.onTime, check.onTime, Notation::Percent);
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        const std::optional<Measurement>& wait = review.inputs.activities[a].wait;
        if (!wait)
            continue;
        const QString name =
            Cli::tr("Wait before %1").arg(QString::fromStdString(project.activities[a].label()));
        addRow(timeTitle(name, units), wait->value, check.waits[a], Notation::Number);
        if (review.check && check.unexplainedWaits[a] > 0)
            table.rows.back() << figureText({check.unexplainedWaits[a]}, Notation::Number);
    }
    return table;
}

} // namespace

QJsonObject checkJson(const Project& project, const Review& review)
{
    QJsonObject json{{"verdict", sentenceForJson(exporting::agreementSentence(review))}};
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
    QStringList sentences{translated(exporting::agreementSentence(review))};
    for (const Message& sentence : exporting::waitSentences(review, project))
        sentences << translated(sentence);
    return asParagraphs({laidOut(checkTable(project, review)), asLines(sentences)});
}

QString reviewText(const Project& project, const Review& review)
{
    const LabelledValues heading{
        {Cli::tr("Finished"), Text::count(review.finished)},
        {Cli::tr("Under way"), Text::count(review.unfinished)},
        {Cli::tr("Method"), Cli::tr("counted in the records; the completion time by Kaplan and Meier")}};
    QStringList legend;
    if (std::ranges::any_of(review.inputs.entries, &MeasuredInput::differs))
        legend << Cli::tr(
            "An input differs where what was entered lies outside the interval of what was measured.");
    if (review.check)
        legend << Cli::tr("“By chance” is where 95% of the model's own records of this length put a figure.");
    return asParagraphs({laidOut(heading), laidOut(inputTable(project, review.inputs)), asLines(legend),
                         checkText(project, review)});
}

} // namespace dynpert::app
