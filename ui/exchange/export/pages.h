#pragma once

#include "ui/exchange/export/picture.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>
#include <QPageSize>

class QPagedPaintDevice;
class QPageRanges;
class QTextLayout;

namespace dynpert::ui {

/// Sets plain text, tables and pictures on pages, from the top down, in units of 1/96 inch. It belongs to the
/// thread that made it.
class Pages {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Pages)

public:
    enum class TextStyle { Title, Heading, Lead, Figure, Body, Note, Cell, StrongCell };

    /// A headline figure.
    struct Tile {
        QString label;
        QString figure;
        QString remark;
    };

    /// `header` tops every page but the first, and `footer` stands beside each page's number.
    Pages(const QPageSize& paper, QString header, QString footer);

    /// The room for a picture that has a page to itself, with its heading and caption.
    QSizeF pictureRoom() const;

    /// What follows starts on a new page.
    void turnPage();
    /// The heading is set together with the next thing that is added, so that both are on one page.
    void heading(const QString& text) { m_heading = text; }
    void paragraph(const QString& text, TextStyle style = TextStyle::Body);
    void bullet(const QString& text);
    void tiles(const std::vector<Tile>& all);
    /// A table breaks between rows, and has its header on each page.
    void table(Sheet sheet, const Control& control = {});
    /// The part `area` of `drawn`, with the caption on the same page.
    void picture(const Picture& drawn, const QRectF& area, double scale, const QString& caption);

    /// Fits each page to the device's. Empty `ranges` stand for all.
    void print(QPagedPaintDevice& device, const QPageRanges& ranges, const Control& control) const;

private:
    /// Paints one thing on a page.
    using PaintStep = std::function<void(QPainter&)>;

    /// Start and End follow the language's direction of writing. Figures line up on the right in every
    /// language.
    enum class TextAlignment { Start, End, Figures };

    /// Text that has been broken into lines.
    struct TextBlock {
        std::shared_ptr<QTextLayout> layout;
        QColor colour;
        double width = 0;
        double height = 0;
    };
    struct TextRow {
        std::vector<TextBlock> cells;
        double height = 0;
    };

    static QFont fontOf(TextStyle style);
    QColor colourOf(TextStyle style) const;
    TextBlock block(const QString& text, TextStyle style, double width,
                    TextAlignment alignment = TextAlignment::Start) const;
    std::vector<double> columnWidths(const Sheet& sheet) const;
    TextRow row(const std::vector<Sheet::Cell>& cells, const std::vector<double>& widths,
                int textColumns) const;

    /// Turns the page unless `height` fits, and then sets any heading that waits. Returns whether it turned
    /// the page.
    bool makeRoom(double height);
    /// `indent` counts from where the language's lines begin.
    QRectF boxAt(double indent, double top, QSizeF size) const;
    PaintStep paintStepOf(const TextBlock& text, double indent, double top) const;
    void put(const TextBlock& text, double indent, double top);
    void put(const TextRow& cells, const QColor& rule);
    void fill(const QRectF& box, const QColor& colour);
    void paintPage(QPainter& painter, int index) const;

    QSizeF m_paper;
    QRectF m_body;
    QString m_header;
    QString m_footer;
    Qt::LayoutDirection m_direction;
    QPalette m_palette = paperPalette();
    Theme m_theme = themeFor(m_palette);
    std::vector<std::vector<PaintStep>> m_pages;
    double m_top;      ///< where the free room on the last page begins
    QString m_heading; ///< the one that waits to be set
};

} // namespace dynpert::ui
