#include "core/import/records/record_titles.h"

#include "core/import/spellings.h"
#include "core/import/text.h"

#include <QHash>
#include <QRegularExpression>

namespace dynpert::importing {
namespace {

const QHash<QString, RecordTitle>& knownRecordTitles()
{
    using enum RecordColumn;
    static const QHash<QString, RecordTitle> titles = [] {
        const std::initializer_list<std::pair<RecordColumn, const char*>> spellings{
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

bool isDateRole(RecordColumn role)
{
    return role == RecordColumn::Start || role == RecordColumn::End || role == RecordColumn::Arrival;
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

bool isOfPlan(const QString& key)
{
    return key.startsWith(u"plan") || key == u"scheduled" || key == u"baseline" || key == u"soll" ||
           key == u"geplant" || key == u"target";
}

struct TitleWord {
    QString key;
    qsizetype start = 0;
    qsizetype end = 0;
};

/// "HullStart" and "hull_start" have two.
std::vector<TitleWord> wordsOfTitle(const QString& title)
{
    static const QRegularExpression word(
        QStringLiteral(R"(\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{N}+)"));
    std::vector<TitleWord> words;
    for (const QRegularExpressionMatch& match : word.globalMatch(title))
        words.push_back({wordKey(match.capturedView()), match.capturedStart(), match.capturedEnd()});
    return words;
}

/// From a title that begins or ends with a word for the start or the end.
RecordTitle meaningByWords(const QString& title)
{
    constexpr int rankWithOtherWords = 100;
    const std::vector<TitleWord> words = wordsOfTitle(title);
    const auto isTelling = [](const TitleWord& word) { return !isFiller(word.key); };
    const auto roleOf = [](const TitleWord& word) { return knownRecordTitles().value(word.key).role; };
    const auto first = std::ranges::find_if(words, isTelling);
    if (first == words.end())
        return {};
    const auto last = std::prev(std::find_if(words.rbegin(), words.rend(), isTelling).base());
    // The last word goes first, since an activity may be called "Finish" or "Start engine".
    const bool isLast = isDateRole(roleOf(*last));
    if (!isLast && !isDateRole(roleOf(*first)))
        return {};
    RecordTitle meaning = knownRecordTitles().value((isLast ? last : first)->key);
    if (first == last)
        return meaning;
    if (isOfPlan(std::prev(last)->key) || (!isLast && isOfPlan(std::next(first)->key)))
        return {};
    const auto from = isLast ? first : std::find_if(std::next(first), words.end(), isTelling);
    const auto to =
        isLast ? std::prev(std::find_if(std::make_reverse_iterator(last), words.rend(), isTelling).base())
               : last;
    meaning.activity = title.mid(from->start, to->end - from->start);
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
