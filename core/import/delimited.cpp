#include "core/import/mapping.h"
#include "core/import/readers.h"
#include "core/io/cell_text.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

class Splitter {
public:
    Splitter(QStringView text, QChar separator) : m_rest(text) { m_sheet.separator = separator; }

    /// The first row with a quotation mark that is not closed; 0 for none. Reading stops there.
    int brokenRow() const { return m_brokenRow; }

    Sheet run(std::size_t mostRows = std::numeric_limits<std::size_t>::max())
    {
        for (; !m_rest.isEmpty() && !m_sheet.isOversized && m_sheet.rows.size() < mostRows; ++m_row) {
            SheetRow row{m_row};
            for (bool more = true; more; ++row.fields) {
                const auto* text = std::ranges::find_if(m_rest, [](QChar c) { return c != u' '; });
                const int indent = m_sheet.separator == u'\t' ? static_cast<int>(text - m_rest.begin()) : 0;
                SheetCell cell{unguardedText(field()), SheetCell::Kind::Text, indent};
                if (!cell.isBlank() && row.fields >= most::columns) {
                    m_sheet.isOversized = true;
                    return std::move(m_sheet);
                }
                if (!cell.isBlank()) {
                    row.cells.resize(row.fields);
                    row.cells.push_back(std::move(cell));
                }
                more = m_rest.startsWith(m_sheet.separator);
                m_rest = m_rest.mid(1);
            }
            m_sheet.add(std::move(row));
        }
        return std::move(m_sheet);
    }

private:
    QStringView takeBare()
    {
        const auto* end =
            std::ranges::find_if(m_rest, [this](QChar c) { return c == m_sheet.separator || c == u'\n'; });
        const QStringView bare(m_rest.begin(), end);
        m_rest = m_rest.mid(bare.size());
        return bare;
    }

    QString field()
    {
        const QStringView start = m_rest;
        const QStringView bare = takeBare().trimmed();
        if (!bare.startsWith(u'"'))
            return bare.toString();
        const QStringView afterBare = m_rest;
        m_rest = start.mid(bare.begin() - start.begin());
        const std::optional<QString> quoted = takeQuoted(m_rest);
        if (quoted && takeBare().trimmed().isEmpty())
            return *quoted;
        // As in `"Big" lift`, which is typed, and which spreadsheets put on the clipboard as it is.
        if (bare.count(u'"') % 2 == 0 || m_sheet.separator == u'\t') {
            m_rest = afterBare;
            return bare.toString();
        }
        m_brokenRow = m_row;
        m_rest = {};
        return {};
    }

    QStringView m_rest;
    int m_row = 1;
    int m_brokenRow = 0;
    Sheet m_sheet;
};

QChar likelySeparator(QStringView text)
{
    constexpr qsizetype sampleLength = 1 << 20;
    QChar best = u',';
    std::pair<int, std::ptrdiff_t> bestScore{0, 0};
    for (const QChar separator : QStringView(u"\t;,|")) {
        if (!text.left(sampleLength).contains(separator))
            continue;
        const Sheet top = Splitter(text.left(sampleLength), separator).run(headerSearchRows);
        const auto split =
            std::ranges::count_if(top.rows, [](const SheetRow& row) { return row.fields > 1; });
        if (const std::pair score{headerScore(top), split}; score > bestScore) {
            bestScore = score;
            best = separator;
        }
    }
    return best;
}

} // namespace

Sheet readDelimited(QStringView text)
{
    // Excel's way to name the separator. It shows no row for that line.
    const bool isNamed = text.size() > 5 && text.startsWith(u"sep=", Qt::CaseInsensitive) && text[5] == u'\n';
    Splitter splitter(text.mid(isNamed ? 6 : 0), isNamed ? text[4] : likelySeparator(text));
    Sheet sheet = splitter.run();
    if (splitter.brokenRow() > 0)
        throw Refusal(Message::tr("a cell begins with a quotation mark, and does not end with one.")
                          .at(Message::tr("Row %1").arg(splitter.brokenRow())));
    return sheet;
}

} // namespace dynpert::importing
