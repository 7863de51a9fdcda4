#pragma once

#include <QDBusConnection>
#include <QDBusVariant>
#include <QObject>

namespace dynpert::ui {

/// Whether the desktop asks for dark windows, as its settings portal tells. Qt 6.4 does not pass this on.
class DesktopScheme : public QObject {
    Q_OBJECT

public:
    /// Does not wait for the answer. Without a portal on `bus` there is none.
    explicit DesktopScheme(QDBusConnection bus, QObject* parent = nullptr);

    bool prefersDark() const { return m_prefersDark; }

signals:
    void changed();

private slots:
    void adoptScheme(const QDBusVariant& value);
    void followSetting(const QString& group, const QString& key, const QDBusVariant& value);

private:
    bool m_prefersDark = false;
};

} // namespace dynpert::ui
