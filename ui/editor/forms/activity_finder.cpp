#include "ui/editor/forms/activity_finder.h"

#include "core/support/spelling.h"
#include "ui/widgets/text/number_text.h"
#include "ui/widgets/text/text.h"

#include <algorithm>

namespace dynpert::ui {
namespace {

/// The id or name that `word` is likely a misspelling of.
std::optional<std::string> nearestActivity(const QString& word, const std::vector<Activity>& activities)
{
    std::vector<std::string> known;
    for (const Activity& activity : activities) {
        known.push_back(activity.id);
        known.push_back(activity.label());
    }
    return nearestWord(word.toStdString(), known);
}

} // namespace

ActivityFinder::ActivityFinder(const std::vector<Activity>& activities) : m_activities(activities)
{
    for (int place = 0; place < std::ssize(activities); ++place) {
        m_byId.insert(QString::fromStdString(activities[place].id), place);
        m_byName.insert(QString::fromStdString(activities[place].name).simplified(), place);
    }
}

ActivityFinder::Match ActivityFinder::find(const QString& word) const
{
    const QList<int> places = placesCalled(word);
    if (places.size() == 1)
        return {.place = places.front()};
    if (!places.isEmpty())
        return {.error =
                    tr("Several activities are called “%1”. Type the id of the one you mean.").arg(word)};
    if (const std::optional<std::string> meant = nearestActivity(word, m_activities))
        return {.error = tr("No activity has the id or name “%1”. Did you mean “%2”?")
                             .arg(word, QString::fromStdString(*meant))};
    return {.error = tr("No activity has the id or name “%1”.").arg(word)};
}

QStringList ActivityFinder::splitIntoIds(const QString& text) const
{
    QStringList words = text.simplified().split(u' ');
    const bool allAreIds = std::ranges::all_of(words, [this](const QString& word) {
        return m_byId.contains(word) || m_byId.contains(NumberText::westernised(word));
    });
    if (allAreIds && placesCalled(text).isEmpty())
        return words;
    return {text};
}

QList<int> ActivityFinder::placesCalled(const QString& word) const
{
    if (m_byId.contains(word))
        return m_byId.values(word);
    if (const QString name = word.simplified(); m_byName.contains(name))
        return m_byName.values(name);
    return bySearchableText().values(Text::searchable(word));
}

const QMultiHash<QString, int>& ActivityFinder::bySearchableText() const
{
    if (!m_bySearchableText.isEmpty())
        return m_bySearchableText;
    for (int place = 0; place < std::ssize(m_activities); ++place) {
        const QString id = Text::searchable(QString::fromStdString(m_activities[place].id));
        const QString name = Text::searchable(QString::fromStdString(m_activities[place].name));
        m_bySearchableText.insert(id, place);
        if (name != id)
            m_bySearchableText.insert(name, place);
    }
    return m_bySearchableText;
}

} // namespace dynpert::ui
