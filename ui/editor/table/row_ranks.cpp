#include "ui/editor/table/row_ranks.h"

#include "core/model/formula.h"

#include <QCollator>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dynpert::ui {
namespace {

/// What a cell is sorted by.
struct SortKey {
    /// Groups come in this order, whichever the direction.
    enum class Group { Number, Text, Empty };

    static SortKey ofNumber(std::optional<double> number)
    {
        return number && !std::isnan(*number) ? SortKey{Group::Number, *number} : SortKey();
    }
    static SortKey ofText(const QString& text)
    {
        return {text.isEmpty() ? Group::Empty : Group::Text, 0, text};
    }

    Group group = Group::Empty;
    double number = 0;
    QString text;
};

/// Gives the keys of one column.
class SortKeyReader {
public:
    SortKeyReader(const Project& project, const RankRequest& request)
        : m_project(project), m_request(request), m_summaries(project)
    {
    }

    SortKey keyAt(int place)
    {
        if (const std::optional<Entry> entry = EntryModel::entryOf(m_request.sorting.column))
            return entryKey(*entry, {m_request.owner, {place}, m_request.kind});
        switch (m_request.sorting.column) {
        case EntryModel::Load:
            return loadKey(summaryAt(place));
        case EntryModel::Members:
            return SortKey::ofText(EntryModel::membersText(m_project, place));
        case EntryModel::Proposed:
            return summaryAt(place).takesResource ? SortKey::ofNumber(m_request.results[place]) : SortKey();
        default:
            return SortKey::ofNumber(m_request.results[place]);
        }
    }

private:
    /// Reading the stations takes longest, so it is left until a key needs one.
    const StationSummary& summaryAt(int place)
    {
        m_summaries.readWholeProject();
        return m_summaries.of(m_request.owner, place);
    }

    static SortKey loadKey(const StationSummary& summary)
    {
        const bool hasLoad = summary.station && !summary.isMilestone && summary.station->servers != unlimited;
        return hasLoad ? SortKey::ofNumber(summary.station->load()) : SortKey();
    }

    SortKey entryKey(Entry entry, const EntryTarget& target)
    {
        if (Entries::isFormula(entry))
            return formulaKey(entry, target);
        // Of the texts, only the team can be out of use.
        if (!Entries::isNumber(entry) && entry != Entry::Team)
            return SortKey::ofText(Entries::text(entry, m_project, target));
        const StationSummary& summary = summaryAt(target.places.front());
        if (!summary.uses(entry))
            return {};
        if (entry == Entry::Team)
            return SortKey::ofText(Entries::text(entry, m_project, target));
        const std::optional<double> entered = Entries::number(entry, m_project, target);
        return SortKey::ofNumber(entered ? entered : summary.impliedNumber(entry, m_project, target));
    }

    SortKey formulaKey(Entry entry, const EntryTarget& target)
    {
        const std::string& text = formulaOf(entry, m_project, target);
        try {
            // Most rows of a long table repeat a few formulas, so each is parsed once.
            const Formula& formula = m_formulas.try_emplace(text, text).first->second;
            const double value = formula(formula.usesX() ? presentX(target.places.front()) : 0);
            if (std::isfinite(value))
                return SortKey::ofNumber(value);
        } catch (const Refusal&) {
            // A formula that cannot be read has no value either.
        }
        return SortKey::ofText(QString::fromStdString(text));
    }

    double presentX(int place)
    {
        // In speed mode, a team's cost is a formula in its fixed number of servers.
        if (m_request.owner == Owner::Team && m_project.mode == Mode::Speed)
            return m_project.teams[place].servers;
        const StationSummary& summary = summaryAt(place);
        return summary.x.value_or(summary.bounds.low);
    }

    const Project& m_project;
    const RankRequest& m_request;
    StationSummaries m_summaries;
    std::map<std::string, Formula> m_formulas;
};

QCollator naturalCollator(const QLocale& locale)
{
    // In the C locale Qt compares character codes, and reads no numbers.
    QCollator collator(locale.language() == QLocale::C ? QLocale(QLocale::English) : locale);
    collator.setNumericMode(true);
    collator.setCaseSensitivity(Qt::CaseInsensitive);
    return collator;
}

} // namespace

std::vector<int> rankRows(const Project& project, const RankRequest& request, const Control& control)
{
    const int count = rowCountOf(request.owner, project);
    SortKeyReader reader(project, request);
    std::vector<SortKey> keys;
    keys.reserve(count);
    for (int place = 0; place < count; ++place) {
        control.checkpoint();
        keys.push_back(reader.keyAt(place));
    }

    const QCollator collator = naturalCollator(request.locale);
    const auto isLess = [&](const SortKey& a, const SortKey& b) {
        return a.group == SortKey::Group::Text ? collator.compare(a.text, b.text) < 0 : a.number < b.number;
    };
    const auto comesBefore = [&](int first, int second) {
        const SortKey& a = keys[first];
        const SortKey& b = keys[second];
        if (a.group != b.group)
            return a.group < b.group;
        return request.sorting.direction == Qt::AscendingOrder ? isLess(a, b) : isLess(b, a);
    };
    std::vector<int> sorted(count);
    std::iota(sorted.begin(), sorted.end(), 0);
    std::ranges::stable_sort(sorted, comesBefore);

    std::vector<int> ranks(count);
    for (int row = 1; row < count; ++row)
        ranks[sorted[row]] = comesBefore(sorted[row - 1], sorted[row]) ? row : ranks[sorted[row - 1]];
    return ranks;
}

} // namespace dynpert::ui
