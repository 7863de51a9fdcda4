#include "core/import/table/arcs.h"

#include "core/import/imported_schedule.h"
#include "core/import/table/cell_words.h"
#include "core/io/plain_text.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace dynpert::importing {

std::optional<EventPair> eventPairIn(const QString& text)
{
    static const QRegularExpression form(
        QStringLiteral(R"(^(?:.*\()? *(?|(\d+)%1(\d+)|(\p{L})%1(\p{L})) *(?:\)|[:)]? +\D.*)?$)")
            .arg(" *(?:-+>?|[→>,]|to) *"));
    constexpr qsizetype longestLabel = 200;
    const QRegularExpressionMatch match = form.match(plainText(text.left(longestLabel)));
    return match.hasMatch() ? eventPairOf(match.captured(1), match.captured(2)) : std::nullopt;
}

std::optional<EventPair> eventPairOf(const QString& from, const QString& to)
{
    const auto nameOf = [](const QString& text) {
        const QString name = plainText(text).toUpper();
        bool isNumber = false;
        const double number = name.toDouble(&isNumber);
        return isNumber ? QString::number(number, 'f', QLocale::FloatingPointShortest) : name;
    };
    EventPair pair{nameOf(from), nameOf(to)};
    return isPlaceholder(pair.from) || isPlaceholder(pair.to) ? std::nullopt : std::optional(std::move(pair));
}

AdjacencyLists arcsBefore(const std::vector<std::optional<EventPair>>& arcs)
{
    QHash<QString, std::vector<int>> endingAt;
    for (int index = 0; index < std::ssize(arcs); ++index) {
        if (const std::optional<EventPair>& arc = arcs[index])
            endingAt[arc->to].push_back(index);
    }
    AdjacencyLists before;
    std::size_t count = 0;
    for (const std::optional<EventPair>& arc : arcs) {
        before.push_back(arc ? endingAt.value(arc->from) : std::vector<int>());
        count += before.back().size();
        if (count > importLimits::links)
            throw tooManyLinks();
    }
    return before;
}

bool formsArcNetwork(const std::vector<EventPair>& arcs, NetworkEnds ends)
{
    QHash<QString, int> numbers;
    AdjacencyLists before; // by event
    const auto numberOf = [&](const QString& event) {
        if (!numbers.contains(event)) {
            numbers.insert(event, static_cast<int>(before.size()));
            before.emplace_back();
        }
        return numbers[event];
    };
    for (const EventPair& arc : arcs) {
        const int from = numberOf(arc.from);
        const int to = numberOf(arc.to);
        before[to].push_back(from);
    }
    const auto isEmpty = [](const std::vector<int>& events) { return events.empty(); };
    const auto firsts = std::ranges::count_if(before, isEmpty);
    const auto lasts = std::ranges::count_if(reversed(before), isEmpty);
    const bool hasInnerEvents = firsts + lasts < std::ssize(before);
    const bool isAcyclic = topologicalOrder(before).size() == before.size();
    return hasInnerEvents && isAcyclic && (ends == NetworkEnds::Any || (firsts == 1 && lasts == 1));
}

} // namespace dynpert::importing
