#pragma once

#include <QWidget>

#include <functional>

namespace dynpert::ui {

/// Messages across the head of the window, which wait for an answer without blocking it.
class Banners : public QWidget {
    Q_OBJECT

public:
    /// A button that dismisses its banner, unless `act` returns false.
    struct Choice {
        QString label;
        std::function<bool()> act;
    };

    explicit Banners(QWidget* parent = nullptr);

    /// Shows a warning in plain `text`. It replaces any earlier banner on `topic`, which is also the banner's
    /// object name.
    void post(const QString& topic, const QString& text, const std::vector<Choice>& choices = {});
    /// As post(), for information that is not a warning.
    void inform(const QString& topic, const QString& text, const std::vector<Choice>& choices = {});
    void dismiss(const QString& topic);
    /// Empty while there is no banner on `topic`.
    QString text(const QString& topic) const;

private:
    void add(QWidget* banner, const QString& topic, const QString& text, const std::vector<Choice>& choices);
};

} // namespace dynpert::ui
