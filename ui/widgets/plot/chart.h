#pragma once

#include "core/model/station.h"
#include "ui/widgets/theme/theme.h"

#include <QList>
#include <QPointF>
#include <QStringList>

#include <functional>

namespace dynpert::ui {

/// What a plot shows, as plain values: it needs no widget, and takes its colours when it is drawn. All text
/// is plain.
struct Chart {
    struct Axis {
        QString label;
        std::optional<Range> range; ///< without one, x fits all points, and y what is in sight
        bool fromZero = true;       ///< for a range that fits
        bool percent = false;       ///< the values are shares
        QStringList names;          ///< stand at 0, 1, 2, … in place of numbers
    };

    /// A point that is marked and named.
    struct Note {
        QPointF at;
        QString text;
    };

    struct Series {
        enum class Shape {
            Line,
            Steps,
            Dots,
            Diamonds, ///< large and open, to single out a point
            Bars,     ///< at whole x, beside those of other series; hatched unless the style is solid
        };

        QString name; ///< in the legend, unless empty
        QColor Theme::*colour = &Theme::current;
        Qt::PenStyle style = Qt::SolidLine;
        Shape shape = Shape::Line;
        std::function<double(double)> curve; ///< sampled anew at each zoom
        std::function<double(double)> band;  ///< shades this far above and below the curve
        QList<QPointF> points;               ///< each is marked; where there is no curve
        QList<double> errors;                ///< whiskers' half-lengths, one for each point or none
        QStringList tips;                    ///< read-outs, one for each point or none
        std::vector<Note> notes;
        bool outdated = false;
    };

    /// An upright line with a tab at its head.
    struct Rule {
        double x = 0;
        QString text;
    };

    Axis x;
    Axis y;
    std::vector<Series> series;
    std::optional<Rule> rule;
    Qt::Alignment legend = Qt::AlignBottom | Qt::AlignRight;
    /// How the figures were obtained. A view shows it beside the plot, and an export under it.
    QString method;
    /// The text to show under the pointer, where no point with a tip is near.
    std::function<QString(double x)> readOut;

    /// All of the x axis.
    Range span() const;
    void setOutdated(bool outdated);
};

/// An axis on which `values` keep clear of the ends.
Range withRoom(Range values, bool fromZero);

} // namespace dynpert::ui
