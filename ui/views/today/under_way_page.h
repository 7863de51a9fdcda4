#pragma once

#include "ui/views/today/outlook_page.h"

class QLabel;
class QPushButton;

namespace dynpert::ui {

class FinishBarDelegate;
class SheetView;
class UnderWayForm;

/// The projects under way, the most endangered first. The selected one is the document's marked project.
class UnderWayPage : public OutlookPage {
    Q_OBJECT

public:
    UnderWayPage(Document& document, Results& results, QWidget* parent = nullptr);

    void addProject();

signals:
    void recordsRequested();

protected:
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void removeProject();
    void refresh() override;
    void showMarked();

    Document& m_document;
    SheetView* m_list;
    FinishBarDelegate* m_bars;
    UnderWayForm* m_form;
    QLabel* m_summary;
    QPushButton* m_remove;
    bool m_isFollowing = false; ///< the selection is being taken from the document
};

} // namespace dynpert::ui
