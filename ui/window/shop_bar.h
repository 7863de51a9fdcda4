#pragma once

#include "ui/document/document.h"

#include <QToolBar>

class QComboBox;

namespace dynpert::ui {

/// Beside the editors' tabs: the chooser of the kind that is shown, and a button for each team that lights
/// its activities. It is empty for a project with neither.
class ShopBar : public QToolBar {
    Q_OBJECT

public:
    explicit ShopBar(Document& document, QWidget* parent = nullptr);

    /// As much as the tabs beside it leave. The teams that do not fit go into a menu.
    QSize sizeHint() const override;

private:
    void listKinds();
    void listTeams();

    Document& m_document;
    QComboBox* m_kinds;
    QAction* m_kindsAction;
    QList<QAction*> m_teams;
};

} // namespace dynpert::ui
