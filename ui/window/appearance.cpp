#include "ui/window/appearance.h"

#include "ui/widgets/theme/theme.h"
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

Appearance chosenAppearance()
{
    return static_cast<Appearance>(std::clamp(QSettings().value(appearanceKey).toInt(), 0, 2));
}

void applyAppearance(Appearance appearance)
{
    // A palette with no colour of its own gives way to the desktop's, also when that changes.
    QApplication::setPalette(appearance == Appearance::System
                                 ? QPalette()
                                 : ownPalette(appearance == Appearance::Dark ? Scheme::Dark : Scheme::Light));
    const auto* desktop = qApp->findChild<DesktopScheme*>();
    const QPalette given = QApplication::palette();
    const bool isLight = given.base().color().lightness() > given.text().color().lightness();
    if (appearance == Appearance::System && isLight && desktop && desktop->prefersDark())
        QApplication::setPalette(ownPalette(Scheme::Dark));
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
