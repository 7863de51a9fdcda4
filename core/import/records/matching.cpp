#include "core/import/records/matching.h"

#include "core/import/text.h"

namespace dynpert::importing {

void NameMatcher::add(const std::string& id, const std::string& name)
{
    const auto enter = [&id](QHash<QString, std::string>& index, const QString& word) {
        if (word.isEmpty())
            return;
        const bool isShared = index.value(word, id) != id;
        index[word] = isShared ? std::string() : id;
    };
    enter(m_byId, QString::fromStdString(id));
    enter(m_byName, QString::fromStdString(name).trimmed());
    enter(m_byKey, wordKey(QString::fromStdString(name)));
    // An id without letters gets no key, since the key drops punctuation and 1.1 would match 11.
    if (const QString own = QString::fromStdString(id);
        std::ranges::any_of(own, [](QChar c) { return c.isLetter(); }))
        enter(m_byKey, wordKey(own));
}

std::string NameMatcher::operator()(const QString& written) const
{
    if (m_byId.contains(written))
        return m_byId.value(written);
    if (m_byName.contains(written))
        return m_byName.value(written);
    // A spreadsheet may have made the id 3 into 3.0.
    if (const std::optional<double> number = machineNumber(written))
        return m_byId.value(QString::number(*number, 'g', std::numeric_limits<double>::digits10));
    return m_byKey.value(wordKey(written));
}

Records matchedRecords(std::string name, const std::shared_ptr<const Log>& log, const Project& project)
{
    const auto idsOf = [](const std::vector<std::string>& written, const NameMatcher& matcher) {
        std::vector<std::string> ids;
        ids.reserve(written.size());
        for (const std::string& each : written)
            ids.push_back(matcher(QString::fromStdString(each)));
        return ids;
    };
    return {std::move(name), log, idsOf(log->activities, NameMatcher(project.activities)),
            idsOf(log->kinds, NameMatcher(project.kinds)), log->latest};
}

} // namespace dynpert::importing
