#include "core/import/table/column_sample.h"

#include "core/import/table/cell_words.h"
#include "core/io/plain_text.h"

#include <QSet>

#include <cmath>
#include <numeric>

namespace dynpert::importing {
namespace {

/// {2, 1} for "2.1"; none for a text of another form.
std::vector<int> outlineNumbersIn(const QString& text)
{
    std::vector<int> numbers;
    for (const QString& part : text.split(u'.', Qt::SkipEmptyParts)) {
        bool isNumber = false;
        numbers.push_back(part.toUShort(&isNumber));
        if (!isNumber)
            return {};
    }
    return numbers;
}

/// Whether `next` is the first child of `last`, or the next sibling of it or of one of its parents.
bool followsInOutline(std::vector<int> last, const std::vector<int>& next)
{
    if (next.empty() || next.size() > last.size() + 1)
        return false;
    last.resize(next.size());
    ++last.back();
    return last == next;
}

} // namespace

ColumnSample::ColumnSample(const std::vector<const SheetRow*>& rows, int column)
{
    constexpr qsizetype longestText = 200;
    for (const SheetRow* row : rows) {
        m_cells.push_back(&(*row)[column]);
        m_contents.push_back(contentOf(*m_cells.back()));
        const QString text = plainText(QStringView(m_cells.back()->text).left(longestText));
        if (text.isEmpty())
            m_contents.back() = {};
        if (m_contents.back().type != ContentType::Nothing)
            m_texts.append(withoutRoundingNoise(text));
    }
    m_filled = static_cast<int>(m_texts.size());
}

int ColumnSample::count(ContentType type) const
{
    return static_cast<int>(std::ranges::count(m_contents, type, &CellContent::type));
}

int ColumnSample::count(const std::function<bool(const QString&)>& test) const
{
    return static_cast<int>(std::ranges::count_if(m_texts, test));
}

bool ColumnSample::holdsTimes() const
{
    return isMajority(std::ssize(values()), m_filled);
}

int ColumnSample::repeats() const
{
    const auto merged = std::ranges::count(m_cells, true, &SheetCell::isMergedDown);
    const QSet<QString> distinct(m_texts.begin(), m_texts.end());
    return std::max(0, static_cast<int>(m_filled - merged - distinct.size()));
}

bool ColumnSample::isUnique() const
{
    constexpr int leastCellsPerRepeat = 4;
    return isMajority(m_filled, size()) && repeats() * leastCellsPerRepeat <= m_filled;
}

bool ColumnSample::isRising() const
{
    const std::vector<double> all = values();
    return m_filled > 0 && count(ContentType::Number) == m_filled &&
           std::ranges::adjacent_find(all, std::greater_equal()) == all.end();
}

bool ColumnSample::numbersAnOutline() const
{
    std::vector<int> last;
    bool hasChildren = false;
    for (const QString& text : m_texts) {
        const std::vector<int> next = outlineNumbersIn(text);
        const bool fits = last.empty() ? next.size() == 1 : followsInOutline(last, next);
        if (!fits)
            return false;
        hasChildren = hasChildren || next.size() > 1;
        last = next;
    }
    return hasChildren;
}

bool ColumnSample::isProportionalTo(const ColumnSample& other) const
{
    constexpr double roundingTolerance = 0.05; // people round converted times to about two digits
    const std::vector<double> own = values();
    const std::vector<double> others = other.values();
    const double ownTotal = std::reduce(own.begin(), own.end());
    const double otherTotal = std::reduce(others.begin(), others.end());
    const auto haveEqualShares = [&](double value, double otherValue) {
        const double share = value / ownTotal;
        return std::abs(share - otherValue / otherTotal) <= roundingTolerance * share;
    };
    return ownTotal > 0 && otherTotal > 0 && std::ranges::equal(own, others, haveEqualShares);
}

std::vector<double> ColumnSample::values() const
{
    std::vector<double> all;
    for (const CellContent& content : m_contents) {
        if (content.mayBeTime())
            all.push_back(content.value);
    }
    return all;
}

} // namespace dynpert::importing
