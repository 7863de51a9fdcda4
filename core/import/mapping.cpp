#include "core/import/mapping.h"

#include "core/import/text.h"
#include "core/io/cell_text.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace dynpert::importing {
namespace {

constexpr qsizetype longestTitle = 100;

struct Meaning {
    Column role = Column::Unused;
    int rank = 0; ///< where two columns have one role, the lower rank gets it
};

const QHash<QString, Meaning>& knownTitles()
{
    using Pair = std::pair<Column, const char*>;
    static const QHash<QString, Meaning> titles = [] {
        const std::initializer_list<Pair> spellings{
            {Column::Id, "id activityid taskid actid jobid activitycode taskcode code activityno taskno "
                         "activitynumber tasknumber nr no number num nummer vorgangsnummer key ref uid "
                         "uniqueid شناسه کد ردیف"},
            {Column::Name, "name taskname activityname vorgangsname title activity task job step operation "
                           "station vorgang aufgabe aktivitat tatigkeit tache activite nom actividad tarea "
                           "nombre نام نامفعالیت فعالیت activitydescription taskdescription description "
                           "bezeichnung beschreibung شرح"},
            {Column::Predecessors,
             "predecessors predecessor immediatepredecessors immediatepredecessor predecessorids "
             "predecessorid predecessoractivities predecessoractivity preds pred dependson dependencies "
             "dependency depends after precededby precedingactivities precedingactivity prerequisites "
             "prerequisite requires blockedby follows vorganger predecesseurs predecesoras predecesores "
             "پیشنیاز پیشنیازها"},
            {Column::Successors,
             "successors successor immediatesuccessors immediatesuccessor succ followedby "
             "precedes before blocks nachfolger successeurs پسنیاز"},
            {Column::Duration,
             "meantime duration meanduration expectedtime expectedduration originalduration plannedduration "
             "estimatedduration estimatedtime estduration activitytime activityduration taskduration "
             "tasktime "
             "servicetime meanservicetime processingtime averagetime normaltime normalduration dur mean "
             "time estimate te dauer duree duracion zeit مدت مدتزمان زمان"},
            {Column::Optimistic, "optimistic optimistictime optimisticduration optimisticestimate opt "
                                 "bestcase best optimistisch minduration mintime"},
            {Column::Likely, "mostlikely mostlikelytime mostlikelyduration mostlikelyestimate likely "
                             "mostprobable mostprobabletime realistic ml wahrscheinlich realistisch"},
            {Column::Pessimistic, "pessimistic pessimistictime pessimisticduration pessimisticestimate pess "
                                  "worstcase worst pessimistisch maxduration maxtime"},
            {Column::Servers, "servers server numberofservers servercount staff staffing crews teams"},
            {Column::Amount, "allocation"},
            {Column::Min, "min minimum minservers minimumservers minallocation lowerbound"},
            {Column::Max, "max maximum maxservers maximumservers maxallocation upperbound"},
            {Column::Cost, "cost costs costformula directcost normalcost kosten cout coste costo هزینه"},
            {Column::ServerCost, "costperserver servercost unitcost costperunit"},
            {Column::ChangeCost, "changecost"},
            {Column::Cv, "cv coefficientofvariation"},
            {Column::Wbs, "wbs wbscode outlinenumber psp pspcode"},
            {Column::Level, "outlinelevel gliederungsebene"},
            {Column::X, "positionx"},
            {Column::Y, "positiony"},
            {Column::Mode, "mode"}};
        QHash<QString, Meaning> all;
        for (const auto& [role, words] : spellings) {
            int rank = 0;
            for (const QString& word : QString::fromUtf8(words).split(u' '))
                all.insert(wordKey(word), {role, rank++});
        }
        return all;
    }();
    return titles;
}

/// The title without its unit.
QString titleKey(const QString& title)
{
    static const QRegularExpression bracket(QStringLiteral(R"([(\[].*)"),
                                            QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression lastWord(QStringLiteral(R"([\s_,/-]+(?:in[\s_]+)?(\p{L}+)\W*$)"));
    // As in "Duration (optimistic)".
    QString inner = wordKey(bracketedIn(title));
    static const QStringList estimates{"optimistic", "mostlikely", "likely", "pessimistic"};
    if (estimates.contains(inner))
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

std::vector<Meaning> meaningsOf(const Sheet& sheet, int header)
{
    constexpr int lastRank = 1000;
    QStringList keys;
    std::vector<Meaning> meanings;
    for (int column = 0; column < sheet.columns; ++column) {
        const QString title = columnTitle(sheet, header, column);
        keys.append(title.isEmpty() || title.size() > longestTitle ? QString() : titleKey(title));
        const bool isUnit = keys.back().size() > 3 && timeUnitNamed(keys.back());
        meanings.push_back(
            knownTitles().value(keys.back(), {isUnit ? Column::Duration : Column::Unused, lastRank}));
    }
    recogniseEstimateLetters(keys, meanings);
    return meanings;
}

Mapping mappingOf(const std::vector<Meaning>& meanings, int header)
{
    Mapping mapping{header, std::vector(meanings.size(), Column::Unused)};
    for (int column = 0; column < std::ssize(meanings); ++column) {
        const auto [role, rank] = meanings[column];
        if (role != Column::Unused && (!mapping.has(role) || rank < meanings[mapping.find(role)].rank))
            mapping.assign(column, role);
    }
    return mapping;
}

int scoreOf(const Sheet& sheet, int header)
{
    if (sheet.rows[header].cells.size() < 2)
        return 0;
    const Mapping mapping = mappingOf(meaningsOf(sheet, header), header);
    int own = 0;
    int all = 0;
    for (int column = 0; column < sheet.columns; ++column) {
        if (mapping.columns[column] != Column::Unused) {
            ++all;
            own += sheet.rows[header][column].isBlank() ? 0 : 1;
        }
    }
    return own < 2 ? 0 : all + (mapping.has(Column::Duration) || mapping.has(Column::Likely) ? 2 : 0);
}

/// Its index and its score.
std::pair<int, int> bestHeader(const Sheet& sheet)
{
    std::pair best{-1, 0};
    for (int row = 0; row < static_cast<int>(std::min(sheet.rows.size(), headerSearchRows)); ++row) {
        if (const int score = scoreOf(sheet, row); score > best.second)
            best = {row, score};
    }
    return best;
}

/// Whether most of the first cells under the header pass `test`.
bool mostly(const Sheet& sheet, int header, int column, const std::function<bool(const QString&)>& test)
{
    int lead = 0;
    for (int row = header + 1; row < std::min<int>(header + 50, std::ssize(sheet.rows)); ++row) {
        if (const SheetCell& cell = sheet.rows[row][column]; !cell.isBlank())
            lead += test(plainText(cell.text)) ? 1 : -1;
    }
    return lead > 0;
}

} // namespace

int Mapping::find(Column role) const
{
    const auto found = std::ranges::find(columns, role);
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

void Mapping::assign(int column, Column role)
{
    std::ranges::replace(columns, role, Column::Unused);
    columns[column] = role;
}

int headerScore(const Sheet& sheet)
{
    return bestHeader(sheet).second;
}

Mapping guessMapping(const Sheet& sheet)
{
    return guessMapping(sheet, bestHeader(sheet).first);
}

Mapping guessMapping(const Sheet& sheet, int header)
{
    std::vector<Meaning> meanings = meaningsOf(sheet, header);
    const auto isName = [](const Meaning& meaning) { return meaning.role == Column::Name; };
    const auto isMode = [](const QString& text) { return text == u"servers" || text == u"speed"; };
    // In textbooks "Activity" heads the letters, and "Description" the names.
    bool idIsOpen =
        std::ranges::count_if(meanings, isName) > 1 && !mappingOf(meanings, header).has(Column::Id);
    for (int column = 0; column < sheet.columns; ++column) {
        Meaning& meaning = meanings[column];
        if (idIsOpen && isName(meaning) && mostly(sheet, header, column, looksLikeId)) {
            meaning.role = Column::Id;
            idIsOpen = false;
        }
        if (meaning.role == Column::Mode && !mostly(sheet, header, column, isMode))
            meaning.role = Column::Unused;
    }
    return mappingOf(meanings, header);
}

QString columnTitle(const Sheet& sheet, int header, int column)
{
    if (header < 0)
        return {};
    const SheetCell& own = sheet.rows[header][column];
    const bool hasUpperRow = header > 0 && sheet.rows[header - 1].number + 1 == sheet.rows[header].number &&
                             sheet.rows[header - 1].cells.size() > 2;
    return (own.isBlank() && hasUpperRow ? sheet.rows[header - 1][column] : own).text.trimmed();
}

int findColumn(const Sheet& sheet, int header, const QString& name)
{
    int lettered = -1;
    for (int column = 0; column < sheet.columns; ++column) {
        if (columnTitle(sheet, header, column).compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            return column;
        if (columnLetters(column) == name.trimmed().toUpper())
            lettered = column;
    }
    return lettered;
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

bool looksLikeId(const QString& text)
{
    static const QRegularExpression code(
        QStringLiteral(R"(^(?:\p{L}{1,2}|\p{L}{0,3}[-_.]?\d[\d.-]*\p{L}?)$)"));
    return text.size() <= 16 && code.match(text).hasMatch();
}

} // namespace dynpert::importing
