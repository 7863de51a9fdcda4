#include "core/import/readers.h"
#include "core/import/text.h"
#include "core/io/cell_text.h"

#include <algorithm>

namespace dynpert::importing {
namespace {

/// Splits text into rows and cells at one separator. A cell in quotation marks may hold separators and line
/// breaks.
class DelimitedSplitter {
public:
    DelimitedSplitter(QStringView text, QChar separator) : m_rest(text), m_separator(separator) {}

    /// The first row with a quotation mark that is not closed, or 0 if there is none. Reading stops there.
    int brokenRow() const { return m_brokenRow; }
    qsizetype charactersLeft() const { return m_rest.size(); }

    void run(const RowSink& sink)
    {
        for (; !m_rest.isEmpty(); ++m_row) {
            SheetRow row = nextRow();
            if (row.isBlankOrRule())
                continue;
            const bool wantsMore = sink(std::move(row));
            if (!wantsMore)
                return;
        }
    }

private:
    SheetRow nextRow()
    {
        SheetRow row{m_row};
        row.cells.reserve(m_lastWidth);
        for (bool more = true; more; ++row.fields) {
            const QStringView before = m_rest;
            SheetCell cell{unguardedText(field())};
            const QStringView written = before.chopped(m_rest.size());
            cell.indent = indentOf(written.trimmed().startsWith(u'"') ? QStringView(cell.text) : written);
            if (!cell.isBlank() && row.fields >= importLimits::columns) {
                row.isTooWide = true;
            } else if (!cell.isBlank()) {
                row.cells.resize(row.fields);
                row.cells.push_back(std::move(cell));
            }
            more = m_rest.startsWith(m_separator);
            m_rest = m_rest.mid(1);
        }
        m_lastWidth = row.cells.size();
        return row;
    }

    /// Takes the text up to the next separator or line end, without regard to quotation marks.
    QStringView takeBare()
    {
        const auto* end =
            std::ranges::find_if(m_rest, [this](QChar c) { return c == m_separator || c == u'\n'; });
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
        // Text follows the closing mark, as in `"Big" lift`. People type such cells, and spreadsheets put
        // them on the clipboard as they are. So the marks are part of the text.
        if (bare.count(u'"') % 2 == 0 || m_separator == u'\t') {
            m_rest = afterBare;
            return bare.toString();
        }
        m_brokenRow = m_row;
        m_rest = {};
        return {};
    }

    QStringView m_rest;
    QChar m_separator;
    int m_row = 1;
    int m_brokenRow = 0;
    std::size_t m_lastWidth = 0;
};

/// The candidates are in the order that settles a tie. readDelimited() says how they are compared.
QChar likelySeparator(QStringView text, const HeaderScore& scoreOf)
{
    constexpr qsizetype sampleLength = 1 << 20; // characters: enough to hold the rows that may be the header
    QChar best = u',';
    std::pair<int, std::ptrdiff_t> bestScore{0, 0};
    for (const QChar separator : QStringView(u"\t;,|")) {
        if (!text.left(sampleLength).contains(separator))
            continue;
        SourceSheet top;
        DelimitedSplitter(text.left(sampleLength), separator).run([&top](SheetRow row) {
            return top.add(std::move(row)) && top.rows.size() < headerSearchRows;
        });
        const auto split =
            std::ranges::count_if(top.rows, [](const SheetRow& row) { return row.fields > 1; });
        if (const std::pair score{scoreOf(top), split}; score > bestScore) {
            bestScore = score;
            best = separator;
        }
    }
    return best;
}

/// Excel lets a first line such as "sep=;" name the separator, and shows no row for it. This takes such a
/// line off `text`, and returns its separator.
std::optional<QChar> takeNamedSeparator(QStringView& text)
{
    constexpr QStringView prefix = u"sep=";
    constexpr qsizetype lineEnd = prefix.size() + 1;
    if (text.size() <= lineEnd || !text.startsWith(prefix, Qt::CaseInsensitive) || text[lineEnd] != u'\n')
        return std::nullopt;
    const QChar separator = text[prefix.size()];
    text = text.mid(lineEnd + 1);
    return separator;
}

} // namespace

void scanDelimited(QStringView text, QChar separator, const RowSink& sink, const Control& control)
{
    takeNamedSeparator(text);
    DelimitedSplitter splitter(text, separator);
    splitter.run([&](SheetRow row) {
        if (row.number % rowsPerReport == 0)
            control.report(1 -
                           static_cast<double>(splitter.charactersLeft()) / static_cast<double>(text.size()));
        return sink(std::move(row));
    });
    if (splitter.brokenRow() > 0)
        throw Refusal(Message::tr("a cell begins with a quotation mark, and does not end with one.")
                          .at(Message::tr("Row %1").arg(splitter.brokenRow())));
}

SourceSheet readDelimited(QStringView text, const HeaderScore& scoreOf)
{
    QStringView body = text;
    const std::optional<QChar> named = takeNamedSeparator(body);
    SourceSheet sheet{.separator = named ? *named : likelySeparator(body, scoreOf)};
    scanDelimited(text, sheet.separator, [&sheet](SheetRow row) { return sheet.add(std::move(row)); });
    return sheet;
}

} // namespace dynpert::importing
