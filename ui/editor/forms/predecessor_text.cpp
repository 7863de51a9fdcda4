#include "ui/editor/forms/predecessor_text.h"

#include "core/io/cell_text.h"
#include "core/model/links.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace dynpert::ui {
namespace {

QStringList listedWords(const QString& text, const ActivityFinder& finder)
{
    // Either a word in quotes, or all up to the next Latin or Persian comma or semicolon.
    static const QRegularExpression item(QStringLiteral(R"re("((?:[^"]|"")+)"|[^,;،؛\s][^,;،؛\n]*)re"));
    QStringList words;
    for (const QRegularExpressionMatch& match :
         item.globalMatch(text.normalized(QString::NormalizationForm_C))) {
        if (QString quoted = match.captured(1); !quoted.isEmpty())
            words.append(quoted.replace("\"\"", "\""));
        else
            words.append(finder.splitIntoIds(match.captured().trimmed()));
    }
    return words;
}

} // namespace

QString PredecessorText::write(const std::vector<std::string>& ids)
{
    static const QRegularExpression separatorOrQuote(QStringLiteral("[,;،؛\"\n]"));
    QStringList words;
    for (const std::string& id : ids) {
        const QString word = QString::fromStdString(id);
        words.append(word.contains(separatorOrQuote) ? inQuotes(word) : word);
    }
    return words.join(", ");
}

PredecessorText::Reading PredecessorText::read(const QString& text, const ActivityFinder& finder)
{
    Reading reading;
    std::set<int> listed;
    for (const QString& word : listedWords(text, finder)) {
        const ActivityFinder::Match match = finder.find(word);
        if (!match.error.isEmpty())
            return {.error = match.error};
        if (listed.insert(match.place).second)
            reading.places.push_back(match.place);
    }
    return reading;
}

QString PredecessorText::cycleObstacle(const std::vector<Activity>& activities,
                                       const std::vector<int>& predecessors,
                                       const std::vector<int>& successors)
{
    const auto labelAt = [&](int place) { return QString::fromStdString(activities[place].label()); };
    const AdjacencyLists backward = predecessorsOf(activities);
    // One more node, with a link to each of the successors, finds all that follows any of them in one walk.
    AdjacencyLists forward = reversed(backward);
    forward.push_back(successors);
    const std::vector<bool> isLater = reachableFrom(forward, static_cast<int>(activities.size()));

    for (const int predecessor : predecessors) {
        if (!isLater[predecessor])
            continue;
        if (std::ranges::count(successors, predecessor) > 0)
            return tr("“%1” cannot come after itself.").arg(labelAt(predecessor));
        const std::vector<bool> isEarlier = reachableFrom(backward, predecessor);
        const int successor = *std::ranges::find_if(successors, [&](int place) { return isEarlier[place]; });
        return tr("This would close a cycle: “%1” already comes before “%2”.")
            .arg(labelAt(successor), labelAt(predecessor));
    }
    return {};
}

void PredecessorText::store(std::vector<Activity>& activities, const std::vector<int>& predecessors,
                            int successor)
{
    std::vector<std::string>& after = activities[successor].after;
    after.clear();
    for (const int predecessor : predecessors)
        after.push_back(activities[predecessor].id);
}

} // namespace dynpert::ui
