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

/// In days where it names a unit.
std::optional<CellContent> timeOrNumberIn(const QString& text)
{
    using Sort = CellContent::Sort;
    if (const std::optional<double> number = numberOrFraction(text, DecimalMark::Point))
        return *number >= 0 ? std::optional(CellContent{Sort::Number, *number}) : std::nullopt;
    CellContent time{Sort::Time};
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

/// The likely one of three that rise.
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
    using Sort = CellContent::Sort;
    constexpr qsizetype longestQuantity = 100;
    constexpr double workingDaysInClockDay = 3;
    if (cell.isBlank())
        return {};
    if (cell.isClock)
        return {Sort::Time, cell.text.toDouble() * workingDaysInClockDay};
    if (cell.kind == SheetCell::Kind::Date)
        return {Sort::Date};
    if (cell.text.size() > longestQuantity)
        return {Sort::Words};
    if (std::ranges::none_of(cell.text, [](QChar c) { return c.isDigit(); }))
        return {isPlaceholder(plainText(cell.text)) ? Sort::Nothing : Sort::Words};
    QString text = plainText(withSlashesAsDecimals(cell.text));
    if (const std::optional<CellContent> time = timeOrNumberIn(text))
        return *time;
    if (readDate(cell.text))
        return {Sort::Date};
    if (const std::optional<double> likely = likelyTimeIn(text))
        return {Sort::Time, *likely};
    if (const auto percent = text.endsWith(u'%') ? machineNumber(text.chopped(1)) : std::nullopt)
        return {Sort::Percent, *percent};
    if (!wordAfterNumber(text).isEmpty() && !text.back().isUpper())
        return {Sort::Measure, machineNumber(text.chopped(wordAfterNumber(text).size())).value_or(0)};
    // "TSK 12" is an id.
    const bool hasCurrency = !text.front().isLetter() && !takeCurrency(text).isEmpty();
    return {hasCurrency && typedNumber(text, DecimalMark::Point) ? Sort::Money : Sort::Words};
}

bool hasQuantity(const SheetRow& row)
{
    return std::ranges::any_of(
        std::span(row.cells).first(std::min<std::size_t>(row.cells.size(), guessedColumns)),
        [](const SheetCell& cell) { return contentOf(cell).isQuantity(); });
}

QString wordAfterNumber(const QString& text)
{
    // "2a" is an id.
    static const QRegularExpression form(QStringLiteral(R"(^\d[\d.,]*(?: (\p{L}+)|(\p{L}{2,}))$)"));
    const QRegularExpressionMatch match = form.match(text);
    return match.captured(1) + match.captured(2);
}

} // namespace dynpert::importing
