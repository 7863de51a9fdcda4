#include "ui/import/import_report.h"

#include "core/io/wording.h"
#include "ui/common/text.h"
#include "ui/common/time_unit.h"

#include <QGuiApplication>

namespace dynpert::ui {
namespace {

/// In right-to-left text, the arrow of "A → B" still leads from A.
QString inReadingOrder(const QString& place)
{
    const QString arrow = QStringLiteral(" → ");
    if (!place.contains(arrow) || !QGuiApplication::isRightToLeft())
        return place;
    return Text::leftToRight(QString(place).replace(arrow, QChar(0x200e) + arrow + QChar(0x200e)));
}

QString listedNames(const std::vector<std::string>& names, std::size_t most)
{
    QStringList listed;
    for (std::size_t i = 0; i < std::min(most, names.size()); ++i)
        listed.append(inReadingOrder(QString::fromStdString(names[i]).left(200)));
    if (names.size() > most)
        listed.append(ImportReport::tr("and %L1 more").arg(names.size() - most));
    return listed.join(ImportReport::tr("; "));
}

QString bulleted(const QString& items)
{
    const QString opening =
        QStringLiteral(R"(<ul dir="%1" style="-qt-list-indent: 0; margin: 0 16px 12px 16px">)");
    return opening.arg(QGuiApplication::isRightToLeft() ? "rtl" : "ltr") + items + "</ul>";
}

} // namespace

QString ImportReport::formatName(importing::SourceFormat format)
{
    const QStringList names{tr("a table"),
                            tr("a workbook"),
                            tr("MS Project XML"),
                            tr("a GanttProject file"),
                            tr("a Primavera file"),
                            tr("a PSPLIB benchmark"),
                            tr("a Patterson benchmark")};
    return names[static_cast<int>(format)];
}

QString ImportReport::counts(const Project& project)
{
    return tr("Activities: %L1 · Links: %L2")
        .arg(project.activities.size())
        .arg(importing::linkCount(project));
}

QString ImportReport::rateUnit(const Project& project)
{
    const QString unit =
        project.units.time.empty() ? tr("unit of time") : TimeUnitText::singular(project.units.time);
    return tr("projects per %1. The file has no rate, so enter yours.").arg(unit);
}

Sheet ImportReport::activities(const Project& project)
{
    const auto formula = [](const std::string& typed) {
        const QString text = QString::fromStdString(typed);
        bool isNumber = false;
        const double number = text.toDouble(&isNumber);
        return isNumber ? Text::number(number, 6) : text;
    };
    const auto amount = [](std::optional<double> value) { return value ? Text::number(*value) : QString(); };
    Sheet sheet{.columns = {{tr("ID")},
                            {tr("Name")},
                            {tr("Predecessors")},
                            {Text::withUnit(tr("Mean time"), Text::unit(Objective::Mean, project.units))},
                            {tr("Cost")},
                            {project.mode == Mode::Servers ? tr("Servers") : tr("Allocation")},
                            {tr("Min")},
                            {tr("Max")}},
                .textColumns = 3};
    for (const Activity& activity : project.activities) {
        const Terms& terms = activity.terms;
        sheet.rows.push_back({{QString::fromStdString(activity.id)},
                              {QString::fromStdString(activity.name)},
                              {listedNames(activity.after, 6)},
                              {terms.meanTime == "0" ? tr("milestone") : formula(terms.meanTime)},
                              {formula(terms.cost)},
                              {amount(terms.allocation)},
                              {amount(terms.min)},
                              {amount(terms.max)}});
    }
    return sheet;
}

QString ImportReport::list(const Notes& notes)
{
    constexpr std::size_t mostPlaces = 100;
    QString items;
    for (const Note& note : notes.all()) {
        items += "<li>" + translated(note.text).toHtmlEscaped();
        if (!note.places.empty())
            items += "<br><i>" + listedNames(note.places, mostPlaces).toHtmlEscaped() + "</i>";
        items += "</li>";
    }
    return bulleted(items);
}

QString ImportReport::list(const Problems& problems)
{
    constexpr std::size_t mostProblems = 50;
    QString items;
    for (std::size_t i = 0; i < std::min(mostProblems, problems.size()); ++i)
        items += "<li>" + translated(problems[i].message).toHtmlEscaped() + "</li>";
    return bulleted(items);
}

} // namespace dynpert::ui
