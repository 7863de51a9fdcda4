#include "support/records.h"

#include "core/import/records/matching.h"
#include "core/io/time_units.h"
#include "core/records/simulated_history.h"

namespace dynpert::test {

Records recordsOf(const QByteArray& bytes, const Project& project, std::optional<DateOrder> order)
{
    const importing::LongTable table = importing::readRecordTable(bytes);
    importing::RecordMapping mapping = guessRecordMapping(table.source.sheets, project);
    mapping.dateOrder = order;
    return importing::matchedRecords("records.csv", readLog(table, mapping, project).log, project);
}

Review reviewOfTable(const QByteArray& bytes, const Project& project, const QString& today, bool checksModel)
{
    Records records = recordsOf(bytes, project);
    records.today = readPlainDate(today).value_or(records.today);
    return reviewOf(Model(project), records, requiredTimeline(project), {checksModel});
}

QByteArray simulatedTable(const Project& project, std::size_t count, std::uint64_t seed)
{
    const Model model(project);
    const History history = simulatedHistory(Routing(model), Shop(model, model.currentAllocation()),
                                             Draws(seed, 0), {0, count, std::vector(model.size(), true)});
    const auto date = [](double days) {
        constexpr Date first{std::chrono::year(2020) / 1 / 1};
        return ',' +
               isoText(DateTime(first + round<std::chrono::seconds>(days * std::chrono::days(1)))).toLatin1();
    };
    QByteArray table = "Project,Kind,Activity,Arrival,Start,End\n";
    for (const History::Case& each : history.projects) {
        const std::string head = "Job " + std::to_string(&each - history.projects.data()) + ',' +
                                 (project.kinds.empty() ? "" : project.kinds[*each.kind].id) + ',';
        const QByteArray arrival = date(each.arrival);
        for (const History::Visit& visit : history.visitsOf(each))
            table += QByteArray::fromStdString(head + project.activities[visit.activity].id) + arrival +
                     date(visit.start) + date(visit.end) + '\n';
    }
    return table;
}

} // namespace dynpert::test
