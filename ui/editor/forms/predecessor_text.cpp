#include "ui/editor/forms/predecessor_text.h"

#include "core/io/cell_text.h"
#include "core/model/links.h"
#include "core/model/problem.h"
#include "core/support/spelling.h"
#include "ui/widgets/text/number_text.h"
#include "ui/widgets/text/text.h"

#include <QMultiHash>
#include <QRegularExpression>

#include <algorithm>

namespace dynpert::ui {
namespace {

/// Finds activities by what people call them.
class Directory {
public:
    explicit Directory(const std::vector<Activity>& activities) : m_activities(activities)
    {
        for (int a = 0; a < std::ssize(activities); ++a) {
            const QString id = QString::fromStdString(activities[a].id);
            const QString name = QString::fromStdString(activities[a].name).simplified();
            m_ids.insert(id, a);
            m_names.insert(name, a);
        }
    }

    /// An id before a name, and either before another spelling.
    QList<int> find(const QString& word) const
    {
        for (const QList<int>& found : {m_ids.values(word), m_names.values(word.simplified())}) {
            if (!found.isEmpty())
                return found;
        }
        return loose().values(Text::searchable(word));
    }

    /// "1 4 7" as three words, when each is an id.
    QStringList words(const QString& part) const
    {
        QStringList ids = part.simplified().split(u' ');
        const bool allIds = std::ranges::all_of(ids, [&](const QString& id) {
            return m_ids.contains(id) || m_ids.contains(NumberText::westernised(id));
        });
        return allIds && find(part).isEmpty() ? ids : QStringList{part};
    }

private:
    /// Made on first use: it costs most, and exact ids and names do not need it.
    const QMultiHash<QString, int>& loose() const
    {
        if (!m_loose.isEmpty())
            return m_loose;
        for (int a = 0; a < std::ssize(m_activities); ++a) {
            const QString id = Text::searchable(QString::fromStdString(m_activities[a].id));
            const QString name = Text::searchable(QString::fromStdString(m_activities[a].name));
            m_loose.insert(id, a);
            if (name != id)
                m_loose.insert(name, a);
        }
        return m_loose;
    }

    const std::vector<Activity>& m_activities;
    QMultiHash<QString, int> m_ids;
    QMultiHash<QString, int> m_names;
    mutable QMultiHash<QString, int> m_loose;
};

QStringList listedWords(const QString& text, const Directory& directory)
{
    static const QRegularExpression part(QStringLiteral(R"re("((?:[^"]|"")+)"|[^,;،؛\s][^,;،؛\n]*)re"));
    QStringList words;
    for (const QRegularExpressionMatch& match :
         part.globalMatch(text.normalized(QString::NormalizationForm_C))) {
        if (match.capturedLength(1) > 0)
            words.append(match.captured(1).replace("\"\"", "\""));
        else
            words.append(directory.words(match.captured().trimmed()));
    }
    return words;
}

std::optional<std::string> nearestActivity(const QString& word, const std::vector<Activity>& activities)
{
    std::vector<std::string> known;
    for (const Activity& activity : activities) {
        known.push_back(activity.id);
        known.push_back(activity.label());
    }
    return nearestWord(word.toStdString(), known);
}

QString labelOf(const Activity& activity)
{
    return QString::fromStdString(activity.label());
}

} // namespace

QString PredecessorText::write(const std::vector<std::string>& ids)
{
    static const QRegularExpression special(QStringLiteral("[,;،؛\"\n]"));
    QStringList words;
    for (const std::string& id : ids) {
        const QString word = QString::fromStdString(id);
        words.append(word.contains(special) ? inQuotes(word) : word);
    }
    return words.join(", ");
}

PredecessorText::Reading PredecessorText::read(const QString& text, const Project& project,
                                               const std::vector<int>& rows)
{
    const std::vector<Activity>& activities = project.activities;
    const Directory directory(activities);
    // One more node, with a link to each of the rows, finds all that follows any of them in one walk.
    Links successors = reversed(predecessorsOf(activities));
    successors.push_back(rows);
    const std::vector<bool> later = reachableFrom(successors, static_cast<int>(activities.size()));

    Reading reading;
    std::vector<bool> taken(activities.size());
    for (const QString& word : listedWords(text, directory)) {
        const QList<int> found = directory.find(word);
        if (found.isEmpty()) {
            const std::optional<std::string> meant = nearestActivity(word, activities);
            return {{},
                    meant ? tr("No activity has the id or name “%1”. Did you mean “%2”?")
                                .arg(word, QString::fromStdString(*meant))
                          : tr("No activity has the id or name “%1”.").arg(word)};
        }
        if (found.size() > 1)
            return {{}, tr("Several activities are called “%1”. Type the id of the one you mean.").arg(word)};
        const int a = found.front();
        if (std::ranges::count(rows, a) > 0)
            return {{}, tr("“%1” cannot come after itself.").arg(labelOf(activities[a]))};
        if (later[a]) {
            const std::vector<bool> earlier = reachableFrom(predecessorsOf(activities), a);
            const int row = *std::ranges::find_if(rows, [&](int r) { return earlier[r]; });
            return {{},
                    tr("This would close a cycle: “%1” already comes before “%2”.")
                        .arg(labelOf(activities[row]), labelOf(activities[a]))};
        }
        if (!taken[a])
            reading.ids.push_back(activities[a].id);
        taken[a] = true;
    }
    return reading;
}

} // namespace dynpert::ui
