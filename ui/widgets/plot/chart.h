#pragma once

#include "core/model/station.h"
#include "ui/widgets/theme/theme.h"

#include <QList>
#include <QPen>
#include <QPointF>
#include <QStringList>

#include <functional>

namespace dynpert::ui {

/// What a plot shows, as plain values: it needs no widget, and takes its colours when it is drawn. All text
/// is plain.
struct Chart {
    struct Axis {
        QString label;
        std::optional<Range> range; ///< without one, x fits all points, and y fits what is in sight
        bool fromZero = true;       ///< whether a fitted range includes 0
        bool percent = false;       ///< the values are shares
        QStringList names;          ///< on the y axis of a bar chart: the bars' names, from the top down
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
            Bars,     ///< horizontal: a point is a bar's value and its row. Such a series is the chart's only
                      ///< one.
        };

        QString name; ///< in the legend, unless empty
        ThemeColour colour = &Theme::current;
        Qt::PenStyle style = Qt::SolidLine;
        Shape shape = Shape::Line;
        std::function<double(double)> curve; ///< sampled anew at each zoom
        std::function<double(double)> band;  ///< shades this far above and below the curve
        QList<QPointF> points;               ///< each is marked; where there is no curve
        QList<double> errors;                ///< whiskers' half-lengths, one for each point or none
        QStringList tips;                    ///< read-outs, one for each point or none
        std::vector<Note> notes;
        bool outdated = false;

        /// Faded while the series is outdated.
        QColor colourOn(const QPalette& palette) const;
        QPen pen(const QPalette& palette) const;
        /// The width of the symbol at each of its points, in pixels.
        double symbolSize() const;
    };

    /// A vertical line with a labelled tab at its top, such as the deadline.
    struct Marker {
        double x = 0;
        QString text;
    };

    Axis x;
    Axis y;
    std::vector<Series> series;
    std::optional<Marker> marker;
    /// How the figures were obtained. A view shows it beside the plot, and an export under it.
    QString method;
    /// The text to show under the pointer, where no point with a tip is near.
    std::function<QString(double x)> readOut;

    bool hasBars() const { return !y.names.isEmpty(); }
    /// All of the x axis.
    Range span() const;
    void setOutdated(bool outdated);
};

/// The range of an axis on which `values` keep clear of the ends.
Range withRoom(Range values, bool fromZero);

/// An axis for shares from 0 to 100%, with room above for a curve that runs along 100%.
Chart::Axis shareAxis(const QString& label);

} // namespace dynpert::ui
