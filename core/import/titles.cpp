#include "core/import/titles.h"

#include "core/import/spellings.h"
#include "core/import/text.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace dynpert::importing {
namespace {

constexpr qsizetype longestTitle = 100;

const QHash<QString, Meaning>& knownTitles()
{
    using Pair = std::pair<Column, const char*>;
    static const QHash<QString, Meaning> titles = [] {
        const std::initializer_list<Pair> spellings{
            {Column::Id, "id activityid taskid actid jobid activitycode taskcode code activityno taskno "
                         "activitynumber tasknumber nr no number num nummer vorgangsnummer key ref uid "
                         "uniqueid شناسه کد ردیف"},
            {Column::Name, "name taskname activityname vorgangsname vorgangsbezeichnung aufgabenname title "
                           "activity task job step operation "
                           "station vorgang aufgabe aktivitat tatigkeit tache activite nom actividad tarea "
                           "nombre نام نامفعالیت عنوانفعالیت شرحفعالیت عنوان فعالیت activitydescription "
                           "taskdescription description "
                           "bezeichnung beschreibung شرح"},
            {Column::Predecessors,
             "predecessors predecessor immediatepredecessors immediatepredecessor predecessorids "
             "predecessorid predecessoractivities predecessoractivity preds pred dependson dependencies "
             "dependency depends after precededby precedingactivities precedingactivity prerequisites "
             "prerequisite requires blockedby follows vorganger predecesseurs predecesoras predecesores "
             "پیشنیاز پیشنیازها"},
            {Column::Successors,
             "successors successor immediatesuccessors immediatesuccessor succ followedby "
             "precedes before blocks nachfolger successeurs پسنیاز پسنیازها"},
            {Column::Duration,
             "meantime duration meanduration expectedtime expectedduration originalduration plannedduration "
             "estimatedduration estimatedtime estduration activitytime activityduration taskduration "
             "tasktime "
             "servicetime meanservicetime processingtime averagetime normaltime normalduration dur mean "
             "time estimate te mittleredauer dauer duree duracion zeit میانگینزمان مدت مدتزمان زمان"},
            {Column::Optimistic, "optimistic optimistictime optimisticduration optimisticestimate opt "
                                 "bestcase best optimistisch minduration mintime خوشبینانه زمانخوشبینانه"},
            {Column::Likely, "mostlikely mostlikelytime mostlikelyduration mostlikelyestimate likely "
                             "mostprobable mostprobabletime realistic ml wahrscheinlich amwahrscheinlichsten "
                             "realistisch محتمل زمانمحتمل محتملترین"},
            {Column::Pessimistic, "pessimistic pessimistictime pessimisticduration pessimisticestimate pess "
                                  "worstcase worst pessimistisch maxduration maxtime بدبینانه زمانبدبینانه"},
            {Column::Servers, "servers server numberofservers servercount staff staffing crews teams "
                              "bediener خدمتدهنده خدمتدهندهها تعدادخدمتدهنده"},
            {Column::Amount, "allocation zuteilung تخصیص"},
            {Column::Min, "min minimum minservers minimumservers minallocation lowerbound کمینه حداقل"},
            {Column::Max, "max maximum maxservers maximumservers maxallocation upperbound بیشینه حداکثر"},
            {Column::Cost, "cost costs costformula directcost normalcost kosten cout coste costo هزینه"},
            {Column::ServerCost, "costperserver servercost unitcost costperunit kostenjebediener "
                                 "kostenprobediener هزینههرخدمتدهنده"},
            {Column::ChangeCost, "changecost anderungskosten هزینهتغییر"},
            {Column::Cv, "cv coefficientofvariation variationskoeffizient ضریبتغییرات"},
            {Column::Wbs, "wbs wbscode outlinenumber psp pspcode کدwbs"},
            {Column::Level, "outlinelevel gliederungsebene سطحساختار"},
            {Column::X, "positionx موقعیتx"},
            {Column::Y, "positiony موقعیتy"},
            {Column::Mode, "mode"}};
        return indexOfSpellings<Meaning>(spellings);
    }();
    return titles;
}

/// The title without its unit.
QString titleKey(const QString& title)
{
    static const QRegularExpression bracket(QStringLiteral(R"([(\[].*)"),
                                            QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression lastWord(QStringLiteral(R"([\s_,/-]+(?:in[\s_]+)?(\p{L}+)\W*$)"));
    // As in "Duration (optimistic)". Shorter words may be units, as "ml" is.
    QString inner = wordKey(bracketedIn(title));
    if (const Column role = knownTitles().value(inner).role;
        inner.size() > 4 &&
        (role == Column::Optimistic || role == Column::Likely || role == Column::Pessimistic))
        return inner;
    QString text = plainText(title).remove(bracket).trimmed();
    if (text == u"#")
        return QStringLiteral("no");
    const QRegularExpressionMatch last = lastWord.match(text);
    if (!knownTitles().contains(wordKey(text)) && last.hasMatch() && timeUnitNamed(last.captured(1)))
        text.truncate(last.capturedStart());
    return wordKey(text);
}

/// Single letters mean the three estimates only when all three are there.
void recogniseEstimateLetters(const QStringList& keys, std::vector<Meaning>& meanings)
{
    for (const QString& letters :
         {QStringLiteral("a m b"), QStringLiteral("o m p"), QStringLiteral("o ml p"),
          QStringLiteral("to tm tp"), QStringLiteral("min mostlikely max"), QStringLiteral("min likely max"),
          QStringLiteral("min mode max"), QStringLiteral("minimum mostlikely maximum")}) {
        const QStringList three = letters.split(u' ');
        if (!std::ranges::all_of(three, [&](const QString& key) { return keys.contains(key); }))
            continue;
        constexpr std::array roles{Column::Optimistic, Column::Likely, Column::Pessimistic};
        // Beside a duration, "Mode" is the project's, and Min and Max bound the allocation.
        const auto isNamed = [&](const Meaning& meaning) {
            return meaning.role == Column::Optimistic ||
                   (meaning.role == Column::Duration && three[1] == u"mode");
        };
        if (std::ranges::any_of(meanings, isNamed))
            return;
        for (std::size_t i = 0; i < roles.size(); ++i)
            meanings[keys.indexOf(three[static_cast<qsizetype>(i)])] = {roles[i]};
    }
}

} // namespace

std::vector<Meaning> meaningsOfTitles(const QStringList& titles)
{
    constexpr int lastRank = 1000;
    QStringList keys;
    std::vector<Meaning> meanings;
    for (const QString& title : titles) {
        keys.append(title.isEmpty() || title.size() > longestTitle ? QString() : titleKey(title));
        const bool isUnit = keys.back().size() > 3 && timeUnitNamed(keys.back());
        meanings.push_back(
            knownTitles().value(keys.back(), {isUnit ? Column::Duration : Column::Unused, lastRank}));
    }
    recogniseEstimateLetters(keys, meanings);
    return meanings;
}

QString bracketedIn(const QString& title)
{
    static const QRegularExpression bracket(QStringLiteral(R"([(\[（](.*)[)\]）])"));
    return bracket.match(title.left(longestTitle)).captured(1).trimmed();
}

std::optional<TimeUnit> timeUnitIn(const QString& title)
{
    static const QRegularExpression gap(QStringLiteral(R"(\P{L}+)"));
    const QStringList words = title.left(longestTitle).split(gap, Qt::SkipEmptyParts);
    // On its own, or before "duration", "Min" is the least; "t" is a symbol.
    if (words.isEmpty() || (words.size() == 1 && words[0].size() <= 3) || words.back() == u"t")
        return std::nullopt;
    return timeUnitNamed(words.back());
}

} // namespace dynpert::importing
