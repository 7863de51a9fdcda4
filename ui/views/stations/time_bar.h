#pragma once

#include "core/forecast/forecast.h"

#include <QWidget>

namespace dynpert::ui {

/// One bar that splits a project's mean time by what it does along its longest path, with a legend below.
class TimeBar : public QWidget {
    Q_OBJECT

public:
    explicit TimeBar(QWidget* parent = nullptr);

    /// With no `simulation`, the bar is empty and takes no room.
    void present(const Forecast* simulation, const Units& units);
    /// "Work 4.9 days (66%)", for each use that has a share.
    QStringList legend() const;

    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Segment {
        TimeUse use = TimeUse::Work;
        double share = 0;
        QString text;
    };

    /// The room of each segment's entry in the legend, from left to right and wrapped at `width`.
    QList<QRect> legendBoxes(int width) const;
    void fill(QPainter& painter, const QRectF& box, TimeUse use) const;

    std::vector<Segment> m_segments;
};

} // namespace dynpert::ui
