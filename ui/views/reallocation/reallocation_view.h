#pragma once

#include "ui/document/results.h"

#include <QWidget>

class QPushButton;
class QStackedLayout;

namespace dynpert::ui {

class Notice;

/// What to move after the network has changed, and what that costs (section 3 of the paper). Without a
/// baseline it offers to pin one.
class ReallocationView : public QWidget {
    Q_OBJECT

public:
    ReallocationView(Document& document, Results& results, QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makePinPage();
    QWidget* makePages(Results& results);
    void refresh();
    void showNotice();

    Document& m_document;
    const Results& m_results;
    QStackedLayout* m_layout;
    QPushButton* m_pin;
    QPushButton* m_accept;
    Notice* m_notice;
};

} // namespace dynpert::ui
