#pragma once

#include <QMenu>

namespace dynpert::ui {

/// Chooses the language of all windows, and remembers it.
class LanguageMenu : public QMenu {
    Q_OBJECT

public:
    explicit LanguageMenu(QWidget* parent);

    /// As the user last chose it; empty for the system's.
    static QString chosen();
};

} // namespace dynpert::ui
