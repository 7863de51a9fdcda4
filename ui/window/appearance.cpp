#include "ui/window/appearance.h"

#include "ui/common/theme.h"
#include "ui/window/desktop_scheme.h"
#include "ui/window/main_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenu>
#include <QSettings>
#include <QToolTip>

namespace dynpert::ui {
namespace {

constexpr const char* appearanceKey = "window/appearance";

} // namespace

QPalette paletteOf(Appearance appearance)
{
    const auto pick = [appearance](QRgb light, QRgb dark) {
        return QColor(appearance == Appearance::Dark ? dark : light);
    };
    const QColor window = pick(0xf3f4f6, 0x2b2e33);
    const QColor base = pick(0xffffff, 0x1e2024);
    const QColor text = pick(0x1c2026, 0xe4e7eb);
    const QColor button = pick(0xf3f4f6, 0x2d3036);
    QPalette palette(text, button, pick(0xffffff, 0x4a4f57), pick(0x9ea4ad, 0x17181b),
                     pick(0xc9cdd4, 0x474c54), text, Qt::white, base, window);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.035));
    palette.setColor(QPalette::Highlight, pick(0x2a72c4, 0x3573b9));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, blend(base, text, 0.55));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::ToolTipText, text);
    palette.setColor(QPalette::Link, themeFor(palette).current);
    palette.setColor(QPalette::LinkVisited, themeFor(palette).alternative);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, blend(window, text, 0.42));
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    return palette;
}

Appearance chosenAppearance()
{
    return static_cast<Appearance>(std::clamp(QSettings().value(appearanceKey).toInt(), 0, 2));
}

void applyAppearance(Appearance appearance)
{
    // A palette with no colour of its own gives way to the desktop's, also when that changes.
    QApplication::setPalette(appearance == Appearance::System ? QPalette() : paletteOf(appearance));
    const auto* desktop = qApp->findChild<DesktopScheme*>();
    const QPalette given = QApplication::palette();
    const bool isLight = given.base().color().lightness() > given.text().color().lightness();
    if (appearance == Appearance::System && isLight && desktop && desktop->prefersDark())
        QApplication::setPalette(paletteOf(Appearance::Dark));
    QToolTip::setPalette(QApplication::palette());
}

void followDesktop(const QDBusConnection& bus)
{
    auto* desktop = new DesktopScheme(bus, qApp);
    const auto apply = [] { applyAppearance(chosenAppearance()); };
    QObject::connect(desktop, &DesktopScheme::changed, desktop, apply);
    apply();
}

QMenu* makeAppearanceMenu(QWidget* parent)
{
    auto* menu = new QMenu(MainWindow::tr("A&ppearance"), parent);
    auto* choices = new QActionGroup(menu);
    const auto offer = [&](Appearance appearance, const char* name, const QString& text) {
        QAction* action = choices->addAction(menu->addAction(text, [appearance] {
            QSettings().setValue(appearanceKey, static_cast<int>(appearance));
            applyAppearance(appearance);
        }));
        action->setObjectName(name);
        action->setCheckable(true);
    };
    offer(Appearance::System, "systemAppearance", MainWindow::tr("Follow the &System"));
    offer(Appearance::Light, "lightAppearance", MainWindow::tr("&Light"));
    offer(Appearance::Dark, "darkAppearance", MainWindow::tr("&Dark"));
    // Another window may have changed it.
    QObject::connect(menu, &QMenu::aboutToShow, choices, [choices] {
        choices->actions().at(static_cast<int>(chosenAppearance()))->setChecked(true);
    });
    return menu;
}

} // namespace dynpert::ui
