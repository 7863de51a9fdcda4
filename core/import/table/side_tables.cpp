#include "core/import/table/side_tables.h"

#include "core/import/table/cell_content.h"
#include "core/import/text.h"

#include <QRegularExpression>

#include <span>

namespace dynpert::importing {
namespace {

/// A header, and the rows under it up to the next empty one.
class TitledBlock {
public:
    TitledBlock(const SourceSheet& sheet, int header, int end) : m_sheet(sheet), m_header(header), m_end(end)
    {
        static const QRegularExpression bracket(QStringLiteral(R"([(\[].*)"));

        const SheetRow& titles = sheet.rows[header];
        for (int column = 0; column < guessedColumnsOf(titles); ++column)
            m_keys.append(wordKey(titles[column].text.left(longestTitle).remove(bracket)));
    }

    /// The column with the first of these titles that the header has, or -1. Spaces separate them.
    int column(const char* titles) const
    {
        for (const QString& title : QString::fromUtf8(titles).split(u' ')) {
            if (const qsizetype found = m_keys.indexOf(wordKey(title)); found >= 0)
                return static_cast<int>(found);
        }
        return -1;
    }

    bool has(const char* titles) const { return column(titles) >= 0; }
    const QString& title(int column) const { return m_sheet.rows[m_header][column].text; }

    std::span<const SheetRow> rows() const
    {
        int last = m_header + 1;
        while (last < m_end && (last == m_header + 1 || !m_sheet.hasGapBefore(last)))
            ++last;
        return std::span(m_sheet.rows).first(last).subspan(m_header + 1);
    }

    /// This and number() read a cell of a table that DynPERT wrote.
    std::string text(const SheetRow& row, const char* title) const
    {
        return row[column(title)].text.toStdString();
    }

    std::optional<double> number(const SheetRow& row, const char* title) const
    {
        const QString text = plainText(row[column(title)].text);
        if (text.isEmpty())
            return std::nullopt;
        if (const std::optional<double> value = text == u"unlimited" ? unlimited : machineNumber(text))
            return value;
        const Message cause = Message::tr("“%1” is not a number.")
                                  .arg(shortened(text))
                                  .at(Message::tr("column “%1”").arg(shortened(this->title(column(title)))))
                                  .at(Message::tr("Row %1").arg(row.number));
        throw Refusal(m_sheet.name.isEmpty() ? cause
                                             : cause.at(Message::tr("“%1”").arg(shortened(m_sheet.name))));
    }

private:
    const SourceSheet& m_sheet;
    int m_header;
    int m_end;
    QStringList m_keys;
};

// readTeams(), readKinds() and readResources() each return false for a block that is no such table.

bool readTeams(const TitledBlock& block, SideTables& found)
{
    if (!block.has("team") || !block.has("allocation") || !block.has("changecost") || !found.teams.empty())
        return false;
    for (const SheetRow& row : block.rows()) {
        const std::string cost = block.text(row, "cost");
        found.teams.push_back({.id = block.text(row, "team"),
                               .name = block.text(row, "name"),
                               .terms = {cost.empty() ? "0" : cost, block.number(row, "allocation"),
                                         block.number(row, "min"), block.number(row, "max")},
                               .servers = block.number(row, "servers").value_or(1),
                               .changeCost = block.number(row, "changecost").value_or(1)});
    }
    return true;
}

bool readKinds(const TitledBlock& block, SideTables& found)
{
    if (!block.has("kind") || !block.has("share") || !block.has("priority") || !found.kinds.empty())
        return false;
    for (const SheetRow& row : block.rows())
        found.kinds.push_back({.id = block.text(row, "kind"),
                               .name = block.text(row, "name"),
                               .share = block.number(row, "share").value_or(1),
                               .deadline = block.number(row, "deadline"),
                               .priority = block.number(row, "priority").value_or(0)});
    return true;
}

/// A count or a rate; empty unless it is above 0. "200%" is 2.
std::optional<double> positiveAmountIn(const QString& text, const SourceSheet& sheet)
{
    const bool isPercent = text.endsWith(u'%');
    const DecimalMark mark = sheet.separator == u';' ? DecimalMark::Comma : DecimalMark::Point;
    const std::optional<double> amount = typedNumber((isPercent ? text.chopped(1) : text).trimmed(), mark);
    return amount && *amount > 0 ? std::optional(isPercent ? *amount / 100 : *amount) : std::nullopt;
}

/// From "Rate per hour", "Day rate" or "Hourly rate".
std::optional<TimeUnit> unitOfRateTitle(const QString& title)
{
    static const QRegularExpression gap(QStringLiteral(R"(\P{L}+)"));
    for (const QString& word : title.toLower().split(gap)) {
        if (word == u"daily" || word == u"tagessatz")
            return TimeUnit::Day;
        if (word == u"stundensatz")
            return TimeUnit::Hour;
        // "Std. Rate" is the standard one.
        if (const auto unit = timeUnitNamed(word.endsWith(u"ly") ? word.chopped(2) : word);
            unit && word != u"std")
            return unit;
    }
    return std::nullopt;
}

bool readResources(const TitledBlock& block, const SourceSheet& sheet, SideTables& found)
{
    const int name = block.column("resourcename resource resources team teams crew trade name role ressource "
                                  "ressourcenname equipe equipo nombre nom نام منبع");
    const int count =
        block.column("maxunits count available availability capacity headcount people size servers "
                     "staff quantity number units anzahl effectif cantidad maxeinheiten تعداد");
    const int rate =
        block.column("standardrate stdrate rate hourlyrate dailyrate dayrate weeklyrate rateperhour "
                     "rateperday rateperweek costperhour costperday costperweek standardsatz "
                     "stundensatz tagessatz satz tarifaestandar tarifa tauxstandard taux نرخ");
    if (name < 0 || (count < 0 && rate < 0) || block.has("duration predecessors"))
        return false;
    const int type = block.column("type art");
    for (const SheetRow& row : block.rows()) {
        const QString rateText = plainText(row[rate].text);
        QString amount = rateText.section(u'/', 0, 0).trimmed();
        const QString currency = takeCurrency(amount);
        found.currency = currency.isEmpty() ? found.currency : currency;
        const std::optional<TimeUnit> ownUnit = timeUnitNamed(rateText.section(u'/', 1));
        const bool isNumberCell = row[rate].kind == CellKind::Number;
        const QString typeWord = wordKey(row[type].text);
        const Resource resource{
            .name = row[name].text.simplified().toStdString(),
            .count = positiveAmountIn(plainText(row[count].text), sheet),
            .rate = positiveAmountIn(isNumberCell ? amount.section(u' ', 0, 0) : amount, sheet)};
        found.resources.push_back({.resource = resource,
                                   .rateUnit = ownUnit ? ownUnit : unitOfRateTitle(block.title(rate)),
                                   .isMaterial = typeWord == u"material" || typeWord == u"cost"});
    }
    return true;
}

} // namespace

SideTables readSideTables(const std::vector<SourceSheet>& sheets, const TableRows& rows)
{
    SideTables found;
    if (!rows.isWrittenByDynPert() && !rows.has(ColumnRole::Team))
        return found;
    const auto search = [&](const SourceSheet& sheet, int first, int end) {
        for (int header = first; header + 1 < end; ++header) {
            const bool mayBeHeader =
                header == first || sheet.hasGapBefore(header) || sheet.rows[header - 1].filledCells() == 1;
            if (!mayBeHeader || sheet.rows[header].filledCells() < 2 || hasQuantity(sheet.rows[header]))
                continue;
            const TitledBlock block(sheet, header, end);
            const bool isRead = rows.isWrittenByDynPert() ? readTeams(block, found) || readKinds(block, found)
                                                          : readResources(block, sheet, found);
            if (isRead) {
                found.sheets.insert(&sheet);
                header += static_cast<int>(block.rows().size());
            }
        }
    };
    for (const SourceSheet& sheet : sheets) {
        const bool hasActivities = &sheet == &rows.sheet();
        if (hasActivities)
            search(sheet, 0, rows.mapping().header);
        search(sheet, hasActivities ? rows.end() : 0, static_cast<int>(sheet.rows.size()));
    }
    return found;
}

} // namespace dynpert::importing
