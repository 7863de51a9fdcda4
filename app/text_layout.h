#pragma once

#include <QStringList>

#include <vector>

namespace dynpert::app {

// Lays text out for a terminal or a pipe. Each laidOut() ends every line, and makes all its text printable().

/// `text` with its control characters replaced, so that a user's text cannot move the cursor or start a line,
/// and without direction marks.
QString printable(const QString& text);
/// The window's wording and some locales' signs hold invisible marks that order right-to-left text. A
/// terminal orders its text itself, and a script would stumble over them.
QString withoutDirectionMarks(QString text);

struct LabelledValue {
    QString label;
    QString value;
};
using LabelledValues = QList<LabelledValue>;

/// A line for each, with the values under each other.
QString laidOut(const LabelledValues& values);

struct TextTable {
    enum class Alignment {
        /// The cells' first numbers have their decimal marks under each other, and so has what follows them
        /// after a space, such as "± 0.02".
        Decimal,
        Left,
        Right,
    };
    struct Column {
        QString title;
        Alignment alignment = Alignment::Decimal;
    };

    std::vector<Column> columns;
    std::vector<QStringList> rows; ///< a row may lack its last cells
};

/// The titles, and then the rows. A column whose cells are all empty is left out, so a table with no rows
/// gives no text.
QString laidOut(const TextTable& table);

/// A line for each sentence.
QString asLines(const QStringList& sentences);
/// Pieces of text that are laid out, with an empty line between them. Empty pieces are left out.
QString asParagraphs(QStringList pieces);

} // namespace dynpert::app
