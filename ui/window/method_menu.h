#pragma once

#include "ui/document/results.h"

#include <QMenu>

namespace dynpert::ui {

/// Chooses how all figures are computed. The choice lasts as long as the window, and is no part of a project.
class MethodMenu : public QMenu {
    Q_OBJECT

public:
    MethodMenu(const Document& document, Results& results, QWidget* parent);

    /// The chosen method, in a word or two.
    QString choice() const;

private:
    void askForScheme();
    QAction* chosenAction() const;

    const Document& m_document;
    Results& m_results;
    EulerScheme m_scheme;
};

} // namespace dynpert::ui
