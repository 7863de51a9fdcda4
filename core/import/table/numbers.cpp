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
    m_mark = findMark(notes);
}

std::optional<DecimalMark> TableNumbers::findMark(Notes& notes) const
{
    // A number with a mark in it, between any currency and any unit.
    static const QRegularExpression amount(QStringLiteral(R"(^[^\d(]{0,4}?(\d*[.,][\d.,]*\d)[^\d)]*$)"));
    std::set<DecimalMark> marks;
    bool hasPoints = false;
    for (int row = 0; row < m_rows.size(); ++row) {
        for (const ColumnRole role :
             {ColumnRole::Duration, ColumnRole::Optimistic, ColumnRole::Likely, ColumnRole::Pessimistic,
              ColumnRole::Allocation, ColumnRole::Min, ColumnRole::Max, ColumnRole::Cost,
              ColumnRole::ServerCost, ColumnRole::ChangeCost, ColumnRole::Cv, ColumnRole::X, ColumnRole::Y}) {
            const SheetCell& cell = m_rows.cell(row, role);
            const QString plain = entry(row, role);
            if (plain.isEmpty())
                continue;
            // entry() has turned each slash that is a decimal mark into a point.
            if (cell.text.count(u'/') > plain.count(u'/')) {
                marks.insert(DecimalMark::Point);
                notes.add(Message::tr("A slash in a number is read as the decimal mark, as in Persian. To "
                                      "divide, put spaces round it."),
                          m_rows.address(row, m_rows.columnOf(role)));
            }
            const QString text = plain.left(longestQuantity);
            if (cell.kind != CellKind::Text || mentionsX(text))
                continue;
            if (const auto mark = markShownBy(amount.match(text).captured(1)))
                marks.insert(*mark);
            hasPoints = hasPoints || text.contains(u'.');
        }
    }
    if (m_rows.settings().decimalMark)
        return m_rows.settings().decimalMark;
    if (!marks.empty())
        return marks.size() == 1 ? std::optional(*marks.begin()) : std::nullopt;
    const QChar separator = m_rows.sheet().separator;
    if ((separator == u',' && hasPoints) || (m_rows.isWrittenByDynPert() && separator != u';'))
        return DecimalMark::Point;
    return std::nullopt;
}

QString TableNumbers::entry(int row, int column) const
{
    const SheetCell& cell = m_rows[row][column];
    const ColumnRole role = column < 0 ? ColumnRole::Unused : m_rows.mapping().columns[column];
    if (cell.isClock && (isAmong(role, timeColumns) || role == ColumnRole::Lag))
        return m_rows.text(row, column);
    const QString text =
        plainText(m_rows.isWrittenByDynPert() ? cell.text : withSlashesAsDecimals(cell.text));
    return isPlaceholder(text) ? QString() : text;
}

std::optional<DecimalMark> TableNumbers::markAt(int row, int column) const
{
    return m_rows[row][column].kind == CellKind::Text ? m_mark : DecimalMark::Point;
}

std::optional<double> TableNumbers::number(int row, int column) const
{
    if (column < 0)
        return std::nullopt;
    return m_rows.inColumn(column, [&]() -> std::optional<double> {
        const ColumnRole role = m_rows.mapping().columns[column];
        const QString typed = m_rows.text(row, column);
        const QString text = entry(row, column);
        if (text.isEmpty())
            return std::nullopt;
        if (role == ColumnRole::Servers && (wordKey(text) == u"unlimited" || text == u"∞"))
            return unlimited;
        const bool isPercent = text.endsWith(u'%');
        const auto value = typedNumber((isPercent ? text.chopped(1) : text).trimmed(), markAt(row, column));
        if (!value)
            throw Refusal(Message::tr("“%1” is not a number.").arg(shortened(typed)));
        if (*value < 0 && role != ColumnRole::X && role != ColumnRole::Y)
            throw Refusal(Message::tr("“%1” is below 0.").arg(shortened(typed)));
        return isPercent ? *value / 100 : *value;
    });
}

std::string TableNumbers::formula(int row, int column, const QString& text) const
{
    const bool asTyped = m_rows.isWrittenByDynPert() && m_rows[row][column].kind == CellKind::Text;
    std::string typed = m_rows.text(row, column).toStdString();
    if (const std::optional<double> value = typedNumber(text, markAt(row, column))) {
        if (asTyped && !text.contains(u',') && machineNumber(QString::fromStdString(typed)) == value)
            return typed;
        const bool isWhole = std::abs(*value) < largestPlainNumber && *value == std::floor(*value);
        return isWhole ? std::to_string(static_cast<std::int64_t>(*value)) : roundTripNumber(*value);
    }
    if (!m_rows.isWrittenByDynPert()) {
        // Each of these would pass as a formula, with a value that no one meant.
        static const QRegularExpression misleading(QStringLiteral(
            R"(^(?:[\d.,]+ *(?:- *[\d.,]+ *)+|[\d.,]+ */ *[\d.,]+ */ *[\d.,]+|\([\d., ]+\))$)"));
        if (misleading.match(text.left(longestQuantity)).hasMatch())
            throw Refusal(
                Message::tr("“%1” looks like a range, a date or a negative amount. Enter one number.")
                    .arg(shortened(text)));
        // In min() and max(), a comma separates the arguments.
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
    const ColumnRole role = m_rows.mapping().columns[column];
    throw Refusal((role == ColumnRole::Cost || role == ColumnRole::ServerCost
                       ? Message::tr("“%1” is neither a number nor a formula such as 2*x + 1.")
                       : Message::tr("“%1” is not a duration such as 5, 5d or 2 weeks."))
                      .arg(shortened(text)));
}

} // namespace dynpert::importing
