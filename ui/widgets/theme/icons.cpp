#include "ui/widgets/theme/icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace dynpert::ui {
namespace {

class PaletteIconEngine final : public QIconEngine {
public:
    using Tint = std::function<QColor(const QPalette&)>;

    /// Without a `tint` it has the colour of text.
    PaletteIconEngine(QString name, Tint tint) : m_name(std::move(name)), m_tint(std::move(tint)) {}

    QIconEngine* clone() const override { return new PaletteIconEngine(m_name, m_tint); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override
    {
        QFile file(QStringLiteral(":/icons/%1.svg").arg(m_name));
        if (!file.open(QIODevice::ReadOnly)) {
            qWarning("There is no icon named %s", qPrintable(m_name));
            return;
        }
        QSvgRenderer renderer(file.readAll().replace("currentColor", colourFor(mode).name().toLatin1()));
        renderer.setAspectRatioMode(Qt::KeepAspectRatio);
        painter->save();
        renderer.render(painter, rect);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        const QString key = QStringLiteral("icon %1 %2 %3x%4")
                                .arg(m_name, colourFor(mode).name())
                                .arg(size.width())
                                .arg(size.height());
        QPixmap drawn;
        if (!size.isEmpty() && !QPixmapCache::find(key, &drawn)) {
            drawn = QPixmap(size);
            drawn.fill(Qt::transparent);
            QPainter painter(&drawn);
            paint(&painter, drawn.rect(), mode, state);
            painter.end();
            QPixmapCache::insert(key, drawn);
        }
        return drawn;
    }

private:
    QColor colourFor(QIcon::Mode mode) const
    {
        // How far each lies from the window's colour toward that of text.
        constexpr double disabledContrast = 0.3;
        constexpr double usualContrast = 0.82;
        const QPalette palette = QGuiApplication::palette();
        const QColor text = palette.color(QPalette::Active, QPalette::WindowText);
        if (mode == QIcon::Disabled)
            return blend(palette.color(QPalette::Window), text, disabledContrast);
        if (mode == QIcon::Selected)
            return palette.color(QPalette::HighlightedText);
        return m_tint ? m_tint(palette) : blend(palette.color(QPalette::Window), text, usualContrast);
    }

    QString m_name;
    Tint m_tint;
};

} // namespace

QIcon icon(const QString& name, ThemeColour tint)
{
    const PaletteIconEngine::Tint ofTheme = [tint](const QPalette& palette) {
        return themeFor(palette).*tint;
    };
    return QIcon(new PaletteIconEngine(name, tint ? ofTheme : nullptr));
}

QIcon teamIcon(std::size_t index)
{
    return QIcon(new PaletteIconEngine(
        QStringLiteral("team"), [index](const QPalette& palette) { return teamColour(index, palette); }));
}

} // namespace dynpert::ui
