#include "core/import/table/cell_content.h"

#include "core/import/quantities.h"
#include "core/import/table/cell_words.h"
#include "core/import/text.h"
#include "core/io/persian.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace dynpert::importing {
namespace {

/// A number of 0 or more, or a time with units. Empty for anything else.
std::optional<CellContent> timeOrNumberIn(const QString& text)
{
    if (const std::optional<double> number = numberOrFraction(text, DecimalMark::Point))
        return *number >= 0 ? std::optional(CellContent{ContentType::Number, *number}) : std::nullopt;
    CellContent time{ContentType::Time};
    try {
        const std::vector<TimePart> parts = timeParts(text, DecimalMark::Point);
        if (parts.empty())
            return std::nullopt;
        for (const TimePart& part : parts)
            time.value += part.in(TimeUnit::Day);
    } catch (const Refusal&) {
        return time; // "2m" is a time, though of an unknown length
    }
    return time;
}

/// The middle one of three estimates in rising order, as in "1, 2, 9".
std::optional<double> likelyTimeIn(const QString& text)
{
    std::vector<double> values;
    for (const QString& time : threeTimesIn(text)) {
        if (const std::optional<CellContent> content = timeOrNumberIn(time))
            values.push_back(content->value);
    }
    return values.size() == 3 && std::ranges::is_sorted(values) ? std::optional(values[1]) : std::nullopt;
}

} // namespace

CellContent contentOf(const SheetCell& cell)
{
    constexpr double workingDaysInClockDay = 3; // a workbook stores 24 hours as 1, and a working day has 8
    if (cell.isBlank())
        return {};
    if (cell.isClock)
        return {ContentType::Time, cell.text.toDouble() * workingDaysInClockDay};
    if (cell.kind == CellKind::Date)
        return {ContentType::Date};
    if (cell.text.size() > longestQuantity)
        return {ContentType::Words};
    if (!hasDigit(cell.text))
        return {isPlaceholder(plainText(cell.text)) ? ContentType::Nothing : ContentType::Words};
    QString text = plainText(withSlashesAsDecimals(cell.text));
    if (const std::optional<CellContent> time = timeOrNumberIn(text))
        return *time;
    if (readDate(cell.text))
        return {ContentType::Date};
    if (const std::optional<double> likely = likelyTimeIn(text))
        return {ContentType::Time, *likely};
    if (const auto percent = text.endsWith(u'%') ? machineNumber(text.chopped(1)) : std::nullopt)
        return {ContentType::Percent, *percent};
    if (!wordAfterNumber(text).isEmpty() && !text.back().isUpper())
        return {ContentType::Measure, machineNumber(text.chopped(wordAfterNumber(text).size())).value_or(0)};
    // "TSK 12" is an id.
    const bool hasCurrency = !text.front().isLetter() && !takeCurrency(text).isEmpty();
    return {hasCurrency && typedNumber(text, DecimalMark::Point) ? ContentType::Money : ContentType::Words};
}

bool hasQuantity(const SheetRow& row)
{
    return std::ranges::any_of(std::span(row.cells).first(guessedColumnsOf(row)),
                               [](const SheetCell& cell) { return contentOf(cell).isQuantity(); });
}

int guessedColumnsOf(const SourceSheet& sheet)
{
    return std::min(sheet.columns, guessedColumns);
}

int guessedColumnsOf(const SheetRow& row)
{
    return std::min(static_cast<int>(row.cells.size()), guessedColumns);
}

QString wordAfterNumber(const QString& text)
{
    // "2a" is an id.
    static const QRegularExpression form(QStringLiteral(R"(^\d[\d.,]*(?: (\p{L}+)|(\p{L}{2,}))$)"));
    const QRegularExpressionMatch match = form.match(text);
    return match.captured(1) + match.captured(2);
}

} // namespace dynpert::importing
