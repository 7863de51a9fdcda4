#include "core/import/table/numbers.h"

#include "core/import/table/cell_words.h"
#include "core/import/text.h"
#include "core/io/persian.h"
#include "core/model/formula.h"

#include <QRegularExpression>

#include <cmath>

namespace dynpert::importing {

TableNumbers::TableNumbers(const TableRows& rows, Notes& notes) : m_rows(rows)
{
    static const QRegularExpression amount(QStringLiteral(R"(^[^\d(]{0,4}?(\d*[.,][\d.,]*\d)[^\d)]*$)"));
    std::set<DecimalMark> marks;
    for (int row = 0; row < rows.size(); ++row) {
        for (const Column role : {Column::Duration, Column::Optimistic, Column::Likely, Column::Pessimistic,
                                  Column::Amount, Column::Min, Column::Max, Column::Cost, Column::ServerCost,
                                  Column::ChangeCost, Column::Cv, Column::X, Column::Y}) {
            const QString text = entry(row, role).left(100);
            if (!text.isEmpty() && rows.cell(row, role).text.count(u'/') > entry(row, role).count(u'/')) {
                marks.insert(DecimalMark::Point);
                notes.add(Message::tr("A slash in a number is read as the decimal mark, as in Persian. To "
                                      "divide, put spaces round it."),
                          rows.address(row, rows.columnOf(role)));
            }
            if (rows.cell(row, role).kind != SheetCell::Kind::Text || text.isEmpty() || mentionsX(text))
                continue;
            if (const auto mark = markShownBy(amount.match(text).captured(1)))
                marks.insert(*mark);
            // Where commas separate cells, "1.250" alone is no riddle.
            else if (rows.sheet().separator == u',' && text.contains(u'.') && !m_mark)
                m_mark = DecimalMark::Point;
        }
    }
    if (rows.settings().decimalMark)
        m_mark = rows.settings().decimalMark;
    else if (!marks.empty())
        m_mark = marks.size() == 1 ? std::optional(*marks.begin()) : std::nullopt;
    else if (rows.isVerbatim() && rows.sheet().separator != u';')
        m_mark = DecimalMark::Point;
}

QString TableNumbers::entry(int row, int column) const
{
    const SheetCell& cell = m_rows[row][column];
    const Column role = column < 0 ? Column::Unused : m_rows.mapping().columns[column];
    if (cell.isClock && (isAmong(role, timeColumns) || role == Column::Lag))
        return m_rows.text(row, column);
    const QString text = plainText(m_rows.isVerbatim() ? cell.text : withSlashesAsDecimals(cell.text));
    return isPlaceholder(text) ? QString() : text;
}

std::optional<DecimalMark> TableNumbers::markAt(int row, int column) const
{
    return m_rows[row][column].kind == SheetCell::Kind::Text ? m_mark : DecimalMark::Point;
}

std::optional<double> TableNumbers::number(int row, int column) const
{
    if (column < 0)
        return std::nullopt;
    return m_rows.inColumn(column, [&]() -> std::optional<double> {
        const Column role = m_rows.mapping().columns[column];
        const QString typed = m_rows.text(row, column);
        const QString text = entry(row, column);
        if (text.isEmpty())
            return std::nullopt;
        if (role == Column::Servers && (wordKey(text) == u"unlimited" || text == u"∞"))
            return unlimited;
        const bool isPercent = text.endsWith(u'%');
        const auto value = typedNumber(text.chopped(isPercent ? 1 : 0).trimmed(), markAt(row, column));
        if (!value)
            throw Refusal(Message::tr("“%1” is not a number.").arg(shown(typed)));
        if (*value < 0 && role != Column::X && role != Column::Y)
            throw Refusal(Message::tr("“%1” is below 0.").arg(shown(typed)));
        return isPercent ? *value / 100 : *value;
    });
}

std::string TableNumbers::formula(int row, int column, const QString& text) const
{
    const bool asTyped = m_rows.isVerbatim() && m_rows[row][column].kind == SheetCell::Kind::Text;
    std::string typed = m_rows.text(row, column).toStdString();
    if (const std::optional<double> value = typedNumber(text, markAt(row, column))) {
        if (asTyped && !text.contains(u',') && machineNumber(QString::fromStdString(typed)) == value)
            return typed;
        return std::abs(*value) < 1e15 && *value == std::floor(*value)
                   ? std::to_string(static_cast<std::int64_t>(*value))
                   : roundTripNumber(*value);
    }
    if (!m_rows.isVerbatim()) {
        // Each of these would pass as a formula, with a value that no one meant.
        static const QRegularExpression misleading(QStringLiteral(
            R"(^(?:[\d.,]+ *(?:- *[\d.,]+ *)+|[\d.,]+ */ *[\d.,]+ */ *[\d.,]+|\([\d., ]+\))$)"));
        if (misleading.match(text.left(100)).hasMatch())
            throw Refusal(
                Message::tr("“%1” looks like a range, a date or a negative amount. Enter one number.")
                    .arg(shown(text)));
        const bool hasDecimalCommas =
            m_mark == DecimalMark::Comma && !text.contains(u'm', Qt::CaseInsensitive);
        typed = (hasDecimalCommas ? QString(text).replace(u',', u'.') : text).toStdString();
    }
    try {
        if (const Formula parsed(typed); parsed.usesX() || std::isfinite(parsed(0)))
            return typed;
    } catch (const Refusal&) {
        if (mentionsX(text))
            throw;
    }
    const Column role = m_rows.mapping().columns[column];
    throw Refusal((role == Column::Cost || role == Column::ServerCost
                       ? Message::tr("“%1” is neither a number nor a formula such as 2*x + 1.")
                       : Message::tr("“%1” is not a duration such as 5, 5d or 2 weeks."))
                      .arg(shown(text)));
}

} // namespace dynpert::importing
