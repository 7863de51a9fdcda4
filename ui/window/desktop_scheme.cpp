#include "ui/window/desktop_scheme.h"

#include <QDBusMessage>

#include <utility>

namespace dynpert::ui {
namespace {

constexpr const char* schemeGroup = "org.freedesktop.appearance";
constexpr const char* schemeKey = "color-scheme";

} // namespace

DesktopScheme::DesktopScheme(QDBusConnection bus, QObject* parent) : QObject(parent)
{
    // The slots are found by the names of their parameters' types.
    qRegisterMetaType<QDBusVariant>();
    QDBusMessage read =
        QDBusMessage::createMethodCall("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                                       "org.freedesktop.portal.Settings", "Read");
    read << QString(schemeGroup) << QString(schemeKey);
    bus.connect({}, read.path(), read.interface(), "SettingChanged", this,
                SLOT(followSetting(QString, QString, QDBusVariant)));
    bus.callWithCallback(read, this, SLOT(adoptScheme(QDBusVariant)));
}

void DesktopScheme::adoptScheme(const QDBusVariant& value)
{
    // Read wraps its answer twice.
    if (value.variant().metaType() == QMetaType::fromType<QDBusVariant>())
        return adoptScheme(value.variant().value<QDBusVariant>());
    constexpr uint dark = 1;
    const bool prefersDark = value.variant().toUInt() == dark;
    if (std::exchange(m_prefersDark, prefersDark) != prefersDark)
        emit changed();
}

void DesktopScheme::followSetting(const QString& group, const QString& key, const QDBusVariant& value)
{
    if (group == schemeGroup && key == schemeKey)
        adoptScheme(value);
}

} // namespace dynpert::ui
