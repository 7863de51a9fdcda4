#include "ui/exchange/export/pages.h"

#include "ui/widgets/text/text.h"

#include <QGuiApplication>
#include <QPageRanges>
#include <QPagedPaintDevice>
#include <QPainter>
#include <QTextLayout>

#include <numeric>

namespace dynpert::ui {
namespace {

constexpr QMarginsF pageMargins(68, 80, 68, 80);
constexpr double blockGap = 7;
constexpr double sectionGap = 18;
constexpr QSizeF cellPadding(6, 3);
/// The least distance between two lines, in heights of the font.
constexpr double lineSpacing = 1.38;
/// No block may be higher than a page, however long a name is.
constexpr int mostLines = 24;

/// Turns the names of the rows into a first column.
void foldRowNames(Sheet& sheet)
{
    if (sheet.rowNames.empty())
        return;
    sheet.columns.insert(sheet.columns.begin(), Sheet::Cell());
    for (std::size_t r = 0; r < sheet.rows.size(); ++r)
        sheet.rows[r].insert(sheet.rows[r].begin(), sheet.rowNames[r]);
    ++sheet.textColumns;
}

/// Widths that fill `room`. If the `needs` leave some of it, that is spread evenly. If they are too many, the
/// widest are cut down to one common width.
std::vector<double> widthsFilling(std::vector<double> needs, double room)
{
    std::vector<double> sorted = needs;
    std::ranges::sort(sorted);
    double left = room;
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        const double cap = left / static_cast<double>(sorted.size() - i);
        if (sorted[i] > cap) {
            for (double& need : needs)
                need = std::min(need, cap);
            return needs;
        }
        left -= sorted[i];
    }
    for (double& need : needs)
        need += left / static_cast<double>(needs.size());
    return needs;
}

} // namespace

Pages::Pages(const QPageSize& paper, QString header, QString footer)
    : m_paper(paper.size(QPageSize::Inch) * paperUnitsPerInch),
      m_body(QRectF({}, m_paper).marginsRemoved(pageMargins)), m_header(std::move(header)),
      m_footer(std::move(footer)), m_direction(QGuiApplication::layoutDirection()), m_pages(1),
      m_top(m_body.top())
{
}

QSizeF Pages::pictureRoom() const
{
    constexpr double headingAndCaption = 110;
    return m_body.size() - QSizeF(0, headingAndCaption);
}

QFont Pages::fontOf(TextStyle style)
{
    constexpr bool bold = true;
    switch (style) {
    case TextStyle::Title:
        return paperFont(28, bold);
    case TextStyle::Heading:
        return paperFont(18, bold);
    case TextStyle::Lead:
        return paperFont(15, bold);
    case TextStyle::Figure:
        return paperFont(22, bold);
    case TextStyle::Note:
        return paperFont(11);
    case TextStyle::Cell:
        return paperFont(12);
    case TextStyle::StrongCell:
        return paperFont(12, bold);
    case TextStyle::Body:
        break;
    }
    return paperFont(13);
}

QColor Pages::colourOf(TextStyle style) const
{
    if (style == TextStyle::Note)
        return m_theme.faintText;
    return style == TextStyle::Heading ? m_theme.current : m_palette.color(QPalette::Text);
}

Pages::TextBlock Pages::block(const QString& text, TextStyle style, double width,
                              TextAlignment alignment) const
{
    TextBlock laidOut{std::make_shared<QTextLayout>(text.simplified(), fontOf(style)), colourOf(style),
                      width};
    const TextAlignment right = m_direction == Qt::LeftToRight ? TextAlignment::End : TextAlignment::Start;
    const bool toRight = alignment == TextAlignment::Figures || alignment == right;
    QTextOption option((toRight ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignAbsolute);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    // A figure with no word in it reads from left to right in every language.
    option.setTextDirection(alignment == TextAlignment::Start ? m_direction : Qt::LayoutDirectionAuto);
    laidOut.layout->setTextOption(option);
    laidOut.layout->beginLayout();
    for (int count = 0; count < mostLines; ++count) {
        QTextLine line = laidOut.layout->createLine();
        if (!line.isValid())
            break;
        line.setLineWidth(width);
        line.setPosition({0, laidOut.height});
        laidOut.height += std::max(line.height(), lineSpacing * laidOut.layout->font().pixelSize());
    }
    laidOut.layout->endLayout();
    return laidOut;
}

void Pages::turnPage()
{
    m_pages.emplace_back();
    m_top = m_body.top();
}

bool Pages::makeRoom(double height)
{
    const QString title = std::exchange(m_heading, {});
    const TextBlock head = block(title, TextStyle::Heading, m_body.width());
    // A heading stays on this page only if a sentence and a short table fit under it.
    constexpr double leastUnderHeading = 190;
    const double needed =
        title.isEmpty() ? height : sectionGap + head.height + blockGap + std::max(height, leastUnderHeading);
    const bool turns = m_top + needed > m_body.bottom() && m_top > m_body.top();
    if (turns)
        turnPage();
    if (!title.isEmpty()) {
        if (m_top > m_body.top())
            m_top += sectionGap;
        put(head, 0, m_top);
        m_top += head.height + blockGap;
    }
    return turns;
}

QRectF Pages::boxAt(double indent, double top, QSizeF size) const
{
    const double left =
        m_direction == Qt::LeftToRight ? m_body.left() + indent : m_body.right() - indent - size.width();
    return {QPointF(left, top), size};
}

Pages::PaintStep Pages::paintStepOf(const TextBlock& text, double indent, double top) const
{
    return [text, corner = boxAt(indent, top, {text.width, text.height}).topLeft()](QPainter& painter) {
        painter.setPen(text.colour);
        text.layout->draw(&painter, corner);
    };
}

void Pages::put(const TextBlock& text, double indent, double top)
{
    m_pages.back().push_back(paintStepOf(text, indent, top));
}

void Pages::fill(const QRectF& box, const QColor& colour)
{
    m_pages.back().emplace_back([box, colour](QPainter& painter) { painter.fillRect(box, colour); });
}

void Pages::paragraph(const QString& text, TextStyle style)
{
    if (text.isEmpty())
        return;
    const TextBlock laidOut = block(text, style, m_body.width());
    makeRoom(laidOut.height);
    put(laidOut, 0, m_top);
    m_top += laidOut.height + blockGap;
}

void Pages::bullet(const QString& text)
{
    constexpr double bulletIndent = 4;
    constexpr double indent = 18;
    constexpr double itemGap = 4;
    const TextBlock laidOut = block(text, TextStyle::Body, m_body.width() - indent);
    makeRoom(laidOut.height + blockGap);
    put(block(QStringLiteral("•"), TextStyle::Body, indent), bulletIndent, m_top);
    put(laidOut, indent, m_top);
    m_top += laidOut.height + itemGap;
}

void Pages::tiles(const std::vector<Tile>& all)
{
    constexpr double padding = 11; // within a tile, and between two
    constexpr double tint = 0.07;
    const double pitch = (m_body.width() + padding) / static_cast<double>(all.size());
    const double inner = pitch - 3 * padding;
    std::vector<std::array<TextBlock, 3>> stacks;
    std::array<double, 3> lines{};
    for (const Tile& tile : all) {
        stacks.push_back({block(tile.label, TextStyle::Note, inner),
                          block(tile.figure, TextStyle::Figure, inner),
                          block(tile.remark, TextStyle::Note, inner)});
        for (std::size_t i = 0; i < lines.size(); ++i)
            lines[i] = std::max(lines[i], stacks.back()[i].height);
    }
    const double height = std::accumulate(lines.begin(), lines.end(), 2 * padding);
    makeRoom(height + 2 * blockGap);
    m_top += blockGap;
    double indent = 0;
    for (const std::array<TextBlock, 3>& stack : stacks) {
        fill(boxAt(indent, m_top, {pitch - padding, height}), blend(Qt::white, m_theme.current, tint));
        double top = m_top + padding;
        for (std::size_t i = 0; i < lines.size(); ++i) {
            put(stack[i], indent + padding, top);
            top += lines[i];
        }
        indent += pitch;
    }
    m_top += height + 2 * blockGap;
}

std::vector<double> Pages::columnWidths(const Sheet& sheet) const
{
    const QFontMetricsF metrics(fontOf(TextStyle::StrongCell));
    constexpr double slack = 2; // so that rounding never wraps a text that just fits
    std::vector<double> needs(sheet.columns.size());
    const auto fit = [&](std::size_t column, const QString& text) {
        needs[column] =
            std::max(needs[column], metrics.horizontalAdvance(text) + 2 * cellPadding.width() + slack);
    };
    for (std::size_t column = 0; column < needs.size(); ++column) {
        const QString& title = sheet.columns[column].text;
        for (const QString& word : title.split(u' '))
            fit(column, word);
        fit(column, title.left(title.size() * 2 / 3)); // for about two lines
        for (const std::vector<Sheet::Cell>& cells : sheet.rows)
            fit(column, cells[column].text);
    }
    // Headers wrap only where they must.
    const std::vector<double> wrapped = needs;
    for (std::size_t column = 0; column < needs.size(); ++column)
        fit(column, sheet.columns[column].text);
    const bool fits = std::accumulate(needs.begin(), needs.end(), 0.0) <= m_body.width();
    return widthsFilling(fits ? needs : wrapped, m_body.width());
}

Pages::TextRow Pages::row(const std::vector<Sheet::Cell>& cells, const std::vector<double>& widths,
                          int textColumns) const
{
    TextRow laidOut;
    for (int column = 0; column < std::ssize(widths); ++column) {
        const Sheet::Cell& cell = cells[column];
        laidOut.cells.push_back(block(cell.text, cell.strong ? TextStyle::StrongCell : TextStyle::Cell,
                                      widths[column] - 2 * cellPadding.width(),
                                      column < textColumns ? TextAlignment::Start : TextAlignment::Figures));
        laidOut.height = std::max(laidOut.height, laidOut.cells.back().height + 2 * cellPadding.height());
    }
    return laidOut;
}

void Pages::put(const TextRow& cells, const QColor& rule)
{
    double indent = cellPadding.width();
    for (const TextBlock& cell : cells.cells) {
        put(cell, indent, m_top + cellPadding.height());
        indent += cell.width + 2 * cellPadding.width();
    }
    m_top += cells.height;
    m_pages.back().emplace_back(
        [line = QLineF(m_body.left(), m_top, m_body.right(), m_top), rule](QPainter& painter) {
            painter.setPen(QPen(rule, paperRuleWidth));
            painter.drawLine(line);
        });
}

void Pages::table(Sheet sheet, const Control& control)
{
    constexpr std::size_t mostUnbroken = 12;
    foldRowNames(sheet);
    for (Sheet::Cell& title : sheet.columns)
        title.strong = true;
    const std::vector<double> widths = columnWidths(sheet);
    const TextRow head = row(sheet.columns, widths, sheet.textColumns);
    std::vector<TextRow> rows;
    for (const std::vector<Sheet::Cell>& cells : sheet.rows) {
        control.checkpoint();
        rows.push_back(row(cells, widths, sheet.textColumns));
    }
    // A short table stays whole, and a long one keeps its first rows with its header. Each keeps its last row
    // with the note that follows.
    constexpr std::size_t firstRows = 3;
    constexpr double noteRoom = 50;
    const auto together = static_cast<std::ptrdiff_t>(rows.size() <= mostUnbroken ? rows.size() : firstRows);
    makeRoom(std::accumulate(rows.begin(), rows.begin() + together, head.height + noteRoom,
                             [](double sum, const TextRow& one) { return sum + one.height; }));
    put(head, m_theme.faintText);
    for (const TextRow& cells : rows) {
        const bool isLast = &cells == &rows.back();
        const bool isNewPage = makeRoom(isLast ? cells.height + noteRoom : cells.height);
        if (isNewPage)
            put(head, m_theme.faintText);
        put(cells, m_theme.grid);
    }
    m_top += 1.5 * blockGap;
}

void Pages::picture(const Picture& drawn, const QRectF& area, double scale, const QString& caption)
{
    const QSizeF size = area.size() * scale;
    makeRoom(size.height() + blockGap + block(caption, TextStyle::Note, m_body.width()).height);
    const QPointF corner(m_body.center().x() - size.width() / 2, m_top);
    m_pages.back().emplace_back([=](QPainter& painter) {
        painter.save();
        painter.translate(corner);
        painter.scale(scale, scale);
        painter.translate(-area.topLeft());
        painter.setClipRect(area);
        drawn.paint(painter, area);
        painter.restore();
    });
    m_top += size.height() + blockGap;
    paragraph(caption, TextStyle::Note);
    m_top += blockGap;
}

void Pages::paintPage(QPainter& painter, int index) const
{
    // Distances from the body of the page, and shares of its width.
    constexpr double ruleDistance = 19;
    constexpr double headerDistance = 38;
    constexpr double footerDistance = 24;
    constexpr double footerShare = 0.7;
    constexpr double pageNumberShare = 0.3;
    constexpr double textGap = 8;
    const auto write = [&](const QString& text, double top, double share, TextAlignment alignment) {
        const double width = share * m_body.width();
        const QString line = QFontMetricsF(fontOf(TextStyle::Note))
                                 .elidedText(text.simplified(), Qt::ElideRight, width - textGap);
        const double indent = alignment == TextAlignment::End ? m_body.width() - width : 0;
        const PaintStep paint = paintStepOf(block(line, TextStyle::Note, width, alignment), indent, top);
        paint(painter);
    };
    const auto rule = [&](double y) {
        painter.fillRect(QRectF(m_body.left(), y, m_body.width(), paperRuleWidth), m_theme.grid);
    };
    if (index > 0) {
        write(m_header, m_body.top() - headerDistance, 1, TextAlignment::Start);
        rule(m_body.top() - ruleDistance);
    }
    for (const PaintStep& paint : m_pages[index])
        paint(painter);
    rule(m_body.bottom() + ruleDistance);
    write(m_footer, m_body.bottom() + footerDistance, footerShare, TextAlignment::Start);
    write(tr("Page %1 of %2").arg(Text::number(index + 1), Text::number(static_cast<double>(m_pages.size()))),
          m_body.bottom() + footerDistance, pageNumberShare, TextAlignment::End);
}

void Pages::print(QPagedPaintDevice& device, const QPageRanges& ranges, const Control& control) const
{
    if (ranges.firstPage() > std::ssize(m_pages))
        throw Refusal(Message::tr("The report ends on page %1.").arg(m_pages.size()));
    QPainter painter;
    if (!painter.begin(&device))
        throw Refusal(Message::tr("The printer does not accept the pages."));
    const double scale = std::min(device.width() / m_paper.width(), device.height() / m_paper.height());
    painter.scale(scale, scale);
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.setRenderHint(QPainter::Antialiasing);
    bool isFirst = true;
    for (int index = 0; index < std::ssize(m_pages); ++index) {
        if (!ranges.isEmpty() && !ranges.contains(index + 1))
            continue;
        control.report(index / static_cast<double>(m_pages.size()));
        if (!isFirst)
            device.newPage();
        isFirst = false;
        paintPage(painter, index);
    }
}

} // namespace dynpert::ui
