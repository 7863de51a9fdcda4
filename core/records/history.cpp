#include "core/records/history.h"

#include "core/model/kinds.h"
#include "core/model/links.h"

#include <numeric>

namespace dynpert {
namespace {

/// The limit on the projects in the records times the activities. The time that a review takes grows with
/// that product, since each project is replayed on the whole network.
constexpr double mostRecordedStages = 2e8;

class HistoryMaker {
public:
    HistoryMaker(const Records& records, const ProgressRules& rules, const Timeline& timeline, Notes& notes)
        : m_records(records), m_log(*records.log), m_rules(rules), m_timeline(timeline), m_notes(notes),
          m_rank(ranksIn(rules.order()))
    {
        for (const std::string& id : records.activityIds)
            m_activityOf.push_back(rules.placeOf(id));
        const std::vector<Kind>& kinds = rules.project().kinds;
        for (const std::string& id : records.kindIds) {
            const Kind* kind = findById(kinds, id);
            m_kindOf.push_back(kind ? std::optional<std::size_t>(kind - kinds.data()) : std::nullopt);
        }
        m_history.isRecorded.resize(m_rank.size());
    }

    History run(const Control& control)
    {
        noteLeftOut();
        // A counting sort by project. `ends` first holds where each project's entries start, and moves on to
        // where they end as they are placed.
        std::vector<std::size_t> ends(m_log.projects.size() + 1);
        for (const Log::Entry& entry : m_log.entries)
            ++ends[entry.project + 1];
        std::partial_sum(ends.begin(), ends.end(), ends.begin());
        std::vector<const Log::Entry*> entries(m_log.entries.size());
        for (const Log::Entry& entry : m_log.entries)
            entries[ends[entry.project]++] = &entry;

        m_history.visits.reserve(entries.size());
        std::size_t first = 0;
        for (std::size_t project = 0; project < m_log.projects.size(); ++project) {
            control.checkpoint();
            addProject(m_log.projects[project], std::span(entries).subspan(first, ends[project] - first));
            first = ends[project];
        }
        std::ranges::sort(m_history.projects, {},
                          [](const History::Case& each) { return std::tie(each.arrival, each.name); });
        if (m_hasLaterDates)
            m_notes.add(
                Message::tr("The records go on after today. They are read as they stood today, without "
                            "their later dates."));
        return std::move(m_history);
    }

private:
    void noteLeftOut()
    {
        for (std::size_t a = 0; a < m_activityOf.size(); ++a) {
            if (!m_activityOf[a])
                m_notes.add(
                    Message::tr("Some activities of the records are not in the network, and their rows "
                                "are left out."),
                    m_log.activities[a]);
        }
        for (std::size_t kind = 0; kind < m_kindOf.size(); ++kind) {
            if (!m_kindOf[kind] && m_rules.project().kinds.size() > 1)
                m_notes.add(
                    Message::tr("Some kinds in the records are not the project's, and count as not known."),
                    m_log.kinds[kind]);
        }
    }

    double timeOf(DateTime moment) const { return m_timeline.between(m_records.today, moment); }

    /// The entry as it stood today, with the network's place for its activity. Empty where the activity is
    /// left out, or the pass had not begun.
    std::optional<Log::Entry> asOfToday(Log::Entry entry, const std::string& project)
    {
        if (!m_activityOf[entry.activity])
            return std::nullopt;
        entry.activity = *m_activityOf[entry.activity];
        m_history.isRecorded[entry.activity] = true;
        if (entry.start && entry.end && *entry.end < *entry.start) {
            m_notes.add(Message::tr("In some rows the end is before the start. They count as done, but not "
                                    "toward the times."),
                        rowPlace(entry.row, project));
            // Either date may be the true one. The pass counts as done by today, unless both lie later.
            entry.end = std::clamp(m_records.today, *entry.end, *entry.start);
            entry.start.reset();
        } else if (!entry.start) {
            m_notes.add(
                Message::tr("Some rows have an end and no start. They count as done, but not toward the "
                            "times."),
                rowPlace(entry.row, project));
        }
        if (entry.end.value_or(m_records.today) > m_records.today) {
            m_hasLaterDates = true;
            entry.end.reset();
        }
        if (entry.start.value_or(m_records.today) > m_records.today) {
            m_hasLaterDates = true;
            entry.start.reset();
        }
        return entry.start || entry.end ? std::optional(entry) : std::nullopt;
    }

    /// Sorts the current project's entries by their start, and drops duplicates. A table that is built up
    /// from several exports may have a pass twice, perhaps once while it was still in hand.
    void sortAndDropDuplicates(const std::string& project)
    {
        const auto begins = [](const Log::Entry& entry) { return entry.start ? *entry.start : *entry.end; };
        const auto ends = [](const Log::Entry& entry) { return entry.end.value_or(DateTime::max()); };
        // This order puts each duplicate right after the entry that is kept.
        std::ranges::sort(m_entries, {}, [&](const Log::Entry& each) {
            return std::tuple(begins(each), m_rank[each.activity], ends(each), each.row);
        });
        const auto isDuplicate = [](const Log::Entry& next, const Log::Entry& kept) {
            return kept.activity == next.activity && kept.start == next.start &&
                   (kept.end == next.end || !next.end);
        };
        std::size_t keptCount = 0;
        for (const Log::Entry& entry : m_entries) {
            if (keptCount > 0 && isDuplicate(entry, m_entries[keptCount - 1])) {
                m_notes.add(Message::tr("Some rows say the same as another, and count once."),
                            rowPlace(entry.row, project));
            } else {
                m_entries[keptCount] = entry;
                ++keptCount;
            }
        }
        m_entries.resize(keptCount);
        // Work of no duration comes before what starts at the same moment.
        std::ranges::sort(m_entries, {}, [&](const Log::Entry& each) {
            return std::tuple(begins(each), ends(each), m_rank[each.activity]);
        });
    }

    void addProject(const Log::Case& logged, std::span<const Log::Entry* const> entries)
    {
        m_entries.clear();
        for (const Log::Entry* entry : entries) {
            if (const std::optional<Log::Entry> known = asOfToday(*entry, logged.name))
                m_entries.push_back(*known);
        }
        sortAndDropDuplicates(logged.name);
        if (m_entries.empty() && logged.arrival.value_or(DateTime::max()) > m_records.today) {
            if (logged.arrival)
                m_hasLaterDates = true;
            return;
        }
        History::Case project{.name = logged.name,
                              .arrival = unlimited,
                              .firstVisit = m_history.visits.size(),
                              .visitCount = m_entries.size()};
        if (m_rules.project().kinds.size() <= 1)
            project.kind = 0;
        else if (logged.kind)
            project.kind = m_kindOf[*logged.kind];
        for (const Log::Entry& entry : m_entries) {
            const double end = entry.end ? timeOf(*entry.end) : unlimited;
            const double start = entry.start ? timeOf(*entry.start) : end;
            m_history.visits.push_back({start, end, entry.activity, entry.row, entry.start.has_value()});
            project.arrival = std::min(project.arrival, start);
        }
        if (logged.arrival) {
            m_history.hasArrivals = true;
            if (timeOf(*logged.arrival) > project.arrival)
                m_notes.add(Message::tr("Some projects begin before they arrive. Their first start counts as "
                                        "their arrival."),
                            rowPlace(m_entries.front().row, logged.name));
            project.arrival = std::min(project.arrival, timeOf(*logged.arrival));
        }
        m_history.projects.push_back(std::move(project));
    }

    const Records& m_records;
    const Log& m_log;
    const ProgressRules& m_rules;
    const Timeline& m_timeline;
    Notes& m_notes;
    std::vector<std::size_t> m_rank; ///< by activity: its place when predecessors come first
    std::vector<std::optional<std::size_t>> m_activityOf; ///< the network's, for each of Log::activities
    std::vector<std::optional<std::size_t>> m_kindOf;     ///< the project's, for each of Log::kinds
    std::vector<Log::Entry> m_entries;                    ///< the current project's entries, from asOfToday()
    bool m_hasLaterDates = false;                         ///< than today
    History m_history;
};

} // namespace

History historyOf(const Records& records, const ProgressRules& rules, const Timeline& timeline, Notes& notes,
                  const Control& control)
{
    const std::size_t projects = records.log->projects.size();
    const std::size_t activities = rules.order().size();
    if (static_cast<double>(projects) * static_cast<double>(activities) > mostRecordedStages)
        throw Refusal(Message::tr("The records have %1 projects, and the limit for this network is %2.")
                          .arg(projects)
                          .arg(static_cast<std::size_t>(mostRecordedStages) / activities));
    History history = HistoryMaker(records, rules, timeline, notes).run(control);
    if (std::ranges::count(history.isRecorded, true) == 0 && !records.log->entries.empty())
        throw Refusal(
            Message::tr("No activity of the records, such as “%1”, has the id or the name of one in "
                        "the network. Match them, or add them.")
                .arg(records.log->activities.front()));
    if (history.projects.empty())
        throw Refusal(Message::tr("No project of the records had arrived by today. Check that date."));
    return history;
}

} // namespace dynpert
