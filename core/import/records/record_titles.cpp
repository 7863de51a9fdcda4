#include "core/import/records/record_titles.h"

#include "core/import/spellings.h"

#include <QHash>
#include <QRegularExpression>

namespace dynpert::importing {
namespace {

const QHash<QString, RecordTitle>& knownRecordTitles()
{
    using enum RecordRole;
    static const QHash<QString, RecordTitle> titles = [] {
        const std::initializer_list<std::pair<RecordRole, const char*>> spellings{
            {ProjectName,
             "caseid caseconceptname case projectid project projectname projectno projectnumber jobid job "
             "jobno jobnumber jobname orderid order orderno ordernumber workorder wo ticket ticketid "
             "traceid trace lot batch auftrag auftragsnummer auftragsnr auftragsid projekt projektnummer "
             "projektnr fall fallid projet dossier commande proyecto caso pedido پروژه شمارهپروژه سفارش id"},
            {ActivityName,
             "activity activityname conceptname task taskname step stepname processstep operation "
             "activityid taskid event eventname stage phase station vorgang arbeitsgang aktivitat "
             "tatigkeit aufgabe arbeitsschritt schritt activite tache etape actividad tarea فعالیت "
             "نامفعالیت"},
            {KindName,
             "kind projectkind projecttype jobtype ordertype casetype type category class art auftragsart "
             "projektart typ kategorie categorie tipo نوع"},
            {Arrival,
             "arrival arrived arrive received ordered orderdate created opened submitted released ankunft "
             "eingang auftragseingang eingangsdatum ankunftszeit arrivee llegada ورود"},
            {Start,
             "start started starts begin began begun beginn anfang startzeit startdatum startzeitpunkt "
             "gestartet debut inicio from von شروع آغاز"},
            {End,
             "end ended ends finish finished complete completed completion done stop stopped ende endzeit "
             "enddatum endzeitpunkt beendet fertig abschluss fin to until bis پایان خاتمه"}};
        return indexOfSpellings<RecordTitle>(spellings);
    }();
    return titles;
}

bool isDateRole(RecordRole role)
{
    return role == RecordRole::Start || role == RecordRole::End || role == RecordRole::Arrival;
}

/// Words that go with "start" and "end", and name no activity.
bool isFiller(const QString& key)
{
    static const QStringList fillers =
        QStringLiteral(
            "date time timestamp datetime ts at on of de actual act ist utc datum zeit uhrzeit am fecha "
            "heure تاریخ زمان ساعت")
            .split(u' ');
    return std::ranges::any_of(fillers, [&](const QString& filler) { return wordKey(filler) == key; });
}

/// Whether the word marks a date as planned rather than actual.
bool isPlannedWord(const QString& key)
{
    return key.startsWith(u"plan") || key == u"scheduled" || key == u"baseline" || key == u"soll" ||
           key == u"geplant" || key == u"target";
}

struct TitleWord {
    QString key;
    qsizetype start = 0;
    qsizetype end = 0;
};

/// The words of a title. "HullStart" and "hull_start" each have two.
std::vector<TitleWord> wordsOfTitle(const QString& title)
{
    static const QRegularExpression word(
        QStringLiteral(R"(\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{N}+)"));
    std::vector<TitleWord> words;
    for (const QRegularExpressionMatch& match : word.globalMatch(title))
        words.push_back({wordKey(match.capturedView()), match.capturedStart(), match.capturedEnd()});
    return words;
}

/// The meaning of a title that begins or ends with a word for the start, the end or the arrival.
RecordTitle meaningByWords(const QString& title)
{
    // It ranks below every title that has no other words.
    constexpr int rankWithOtherWords = 100;
    const std::vector<TitleWord> words = wordsOfTitle(title);
    std::vector<std::size_t> telling; // the places of the words that are no fillers
    for (std::size_t place = 0; place < words.size(); ++place) {
        if (!isFiller(words[place].key))
            telling.push_back(place);
    }
    if (telling.empty())
        return {};
    const auto meaningAt = [&](std::size_t place) { return knownRecordTitles().value(words[place].key); };
    const std::size_t first = telling.front();
    const std::size_t last = telling.back();
    // The last word is tried first, since an activity may be called "Finish" or "Start engine".
    const bool endsInDateWord = isDateRole(meaningAt(last).role);
    RecordTitle meaning = meaningAt(endsInDateWord ? last : first);
    if (!isDateRole(meaning.role))
        return {};
    if (first == last)
        return meaning;
    if (isPlannedWord(words[last - 1].key) || (!endsInDateWord && isPlannedWord(words[first + 1].key)))
        return {};

    // The other telling words, with what lies between them, name the activity.
    if (endsInDateWord)
        telling.pop_back();
    else
        telling.erase(telling.begin());
    const qsizetype start = words[telling.front()].start;
    meaning.activity = title.mid(start, words[telling.back()].end - start);
    meaning.rank += rankWithOtherWords;
    return meaning;
}

} // namespace

RecordTitle meaningOfRecordTitle(const QString& title)
{
    constexpr qsizetype longestRecordTitle = 300;
    static const QRegularExpression joined(QStringLiteral("(?:date|time|timestamp|datetime|at)$"));
    if (title.size() > longestRecordTitle)
        return {};
    QString key = wordKey(title);
    if (knownRecordTitles().contains(key))
        return knownRecordTitles().value(key);
    const RecordTitle withoutFiller = knownRecordTitles().value(key.remove(joined));
    return isDateRole(withoutFiller.role) ? withoutFiller : meaningByWords(title);
}

} // namespace dynpert::importing
