#include "ui/exchange/export/recording.h"

#include "ui/exchange/export/picture.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

#include <optional>

namespace dynpert::ui {
namespace {

/// A path, or else a run of text, with the painter's state.
struct RecordedShape {
    QTransform transform;
    std::optional<QRectF> clip;
    QPen pen;
    QBrush brush;
    QPainterPath path;
    QString text;
    QFont font;
    QPointF origin;
    Qt::LayoutDirection direction = Qt::LeftToRight;

    void paint(QPainter& painter) const
    {
        painter.save();
        painter.setTransform(transform, true);
        if (clip)
            painter.setClipRect(*clip, Qt::IntersectClip);
        painter.setPen(pen);
        painter.setBrush(brush);
        if (text.isEmpty()) {
            painter.drawPath(path);
        } else {
            painter.setFont(font);
            painter.setLayoutDirection(direction);
            painter.drawText(origin, text);
        }
        painter.restore();
    }
};

class ShapeRecorder final : public QPaintEngine {
public:
    explicit ShapeRecorder(std::vector<RecordedShape>& shapes) : QPaintEngine(AllFeatures), m_shapes(shapes)
    {
    }

    Type type() const override { return User; }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    void drawPath(const QPainterPath& path) override { add().path = path; }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        RecordedShape& shape = add();
        shape.path.addPolygon(QList<QPointF>(points, points + count));
        if (mode == PolylineMode)
            shape.brush = Qt::NoBrush;
        else
            shape.path.closeSubpath();
    }

    void drawTextItem(const QPointF& origin, const QTextItem& item) override
    {
        RecordedShape& shape = add();
        shape.text = item.text();
        shape.font = item.font();
        shape.origin = origin;
        if (item.renderFlags().testFlag(QTextItem::RightToLeft))
            shape.direction = Qt::RightToLeft;
    }

private:
    RecordedShape& add()
    {
        const QPainter& from = *painter();
        m_shapes.push_back({from.transform(),
                            from.hasClipping() ? std::optional(from.clipBoundingRect()) : std::nullopt,
                            from.pen(), from.brush()});
        return m_shapes.back();
    }

    std::vector<RecordedShape>& m_shapes;
};

class RecordingDevice final : public QPaintDevice {
public:
    RecordingDevice(QSize size, QPaintEngine& engine) : m_size(size), m_engine(engine) {}

    QPaintEngine* paintEngine() const override { return &m_engine; }

protected:
    int metric(PaintDeviceMetric which) const override
    {
        switch (which) {
        case PdmWidth:
            return m_size.width();
        case PdmHeight:
            return m_size.height();
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        case PdmDepth:
            return 32;
        default:
            return paperUnitsPerInch; // of the other metrics, a painter reads only the resolution
        }
    }

private:
    QSize m_size;
    QPaintEngine& m_engine;
};

} // namespace

std::function<void(QPainter&)> recorded(QSize size, const std::function<void(QPaintDevice&)>& draw)
{
    std::vector<RecordedShape> shapes;
    ShapeRecorder engine(shapes);
    RecordingDevice device(size, engine);
    draw(device);
    return [all = std::move(shapes)](QPainter& painter) {
        for (const RecordedShape& shape : all)
            shape.paint(painter);
    };
}

} // namespace dynpert::ui
