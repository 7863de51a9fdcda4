#include "text_layout.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cwchar>

namespace dynpert::app {
namespace {

constexpr QStringView columnGap = u"  ";

/// The count of a terminal's cells that `text` takes. Persian joiners and accents take none, and a Chinese
/// character takes two.
qsizetype widthOf(const QString& text)
{
    qsizetype width = 0;
    const QList<uint> codes = text.toUcs4();
    for (const char32_t code : codes) {
        const QChar::Category category = QChar::category(code);
        if (category != QChar::Other_Format && category != QChar::Mark_NonSpacing)
            width += std::max(1, wcwidth(static_cast<wchar_t>(code)));
    }
    return width;
}

/// Pads all of `cells` to the width of the widest, on the side away from `edge`.
void alignTo(Qt::Edge edge, QStringList& cells)
{
    qsizetype widest = 0;
    for (const QString& cell : std::as_const(cells))
        widest = std::max(widest, widthOf(cell));
    for (QString& cell : cells) {
        const QString padding(widest - widthOf(cell), u' ');
        cell = edge == Qt::LeftEdge ? cell + padding : padding + cell;
    }
}

/// Where the whole part of the first number in `cell` ends. Without a digit, that is the end of the cell.
qsizetype endOfWholePart(const QString& cell)
{
    const QString groupSeparator = QLocale().groupSeparator();
    const auto* firstDigit = std::ranges::find_if(cell, [](QChar each) { return each.isDigit(); });
    const auto* end = std::find_if_not(
        firstDigit, cell.end(), [&](QChar each) { return each.isDigit() || groupSeparator.contains(each); });
    return end - cell.begin();
}

void alignAtDecimalMarks(QStringList& cells)
{
    // "12.5 ± 0.2" is cut into "12", ".5" and " ± 0.2".
    QStringList wholeParts;
    QStringList fractions;
    QStringList rests;
    for (const QString& cell : std::as_const(cells)) {
        const qsizetype wholeEnd = endOfWholePart(cell);
        const qsizetype space = cell.indexOf(u' ', wholeEnd);
        const qsizetype numberEnd = space < 0 ? cell.size() : space;
        wholeParts << cell.first(wholeEnd);
        fractions << cell.sliced(wholeEnd, numberEnd - wholeEnd);
        rests << cell.sliced(numberEnd);
    }
    alignTo(Qt::RightEdge, wholeParts);
    alignTo(Qt::LeftEdge, fractions);
    alignTo(Qt::LeftEdge, rests);
    for (qsizetype row = 0; row < cells.size(); ++row)
        cells[row] = wholeParts[row] + fractions[row] + rests[row];
}

/// Each of `columns` has a cell for every line, and all its cells are equally wide.
QString sideBySide(const std::vector<QStringList>& columns)
{
    QString text;
    const qsizetype lineCount = columns.empty() ? 0 : columns.front().size();
    for (qsizetype line = 0; line < lineCount; ++line) {
        for (const QStringList& column : columns)
            text.append(column[line]).append(columnGap);
        while (text.endsWith(u' '))
            text.chop(1);
        text += u'\n';
    }
    return text;
}

} // namespace

QString withoutDirectionMarks(QString text)
{
    // All that Unicode lists as Bidi_Control: the marks, the embeddings and overrides, and the isolates.
    static const QRegularExpression marks(
        QStringLiteral(R"([\x{61c}\x{200e}\x{200f}\x{202a}-\x{202e}\x{2066}-\x{2069}])"));
    return text.remove(marks);
}

QString printable(const QString& text)
{
    QString safe = withoutDirectionMarks(text);
    for (QChar& character : safe) {
        if (character.category() == QChar::Other_Control)
            character = character.isSpace() ? QChar::Space : QChar::ReplacementCharacter;
    }
    return safe;
}

QString laidOut(const LabelledValues& values)
{
    QStringList labels;
    QStringList texts;
    for (const LabelledValue& each : values) {
        labels << printable(each.label);
        texts << printable(each.value);
    }
    alignTo(Qt::LeftEdge, labels);
    return sideBySide({labels, texts});
}

QString laidOut(const TextTable& table)
{
    std::vector<QStringList> columns;
    for (qsizetype index = 0; index < std::ssize(table.columns); ++index) {
        const TextTable::Column& column = table.columns[index];
        QStringList cells;
        for (const QStringList& row : table.rows)
            cells << printable(row.value(index));
        if (std::ranges::all_of(std::as_const(cells), &QString::isEmpty))
            continue;
        if (column.alignment == TextTable::Alignment::Decimal)
            alignAtDecimalMarks(cells);
        cells.prepend(printable(column.title));
        alignTo(column.alignment == TextTable::Alignment::Left ? Qt::LeftEdge : Qt::RightEdge, cells);
        columns.push_back(cells);
    }
    return sideBySide(columns);
}

QString asLines(const QStringList& sentences)
{
    QString text;
    for (const QString& sentence : sentences)
        text += printable(sentence) + u'\n';
    return text;
}

QString asParagraphs(QStringList pieces)
{
    pieces.removeAll(QString());
    return pieces.join(u'\n');
}

} // namespace dynpert::app
