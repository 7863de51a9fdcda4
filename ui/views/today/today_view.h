#pragma once

#include "ui/document/results.h"

#include <QWidget>

class QTabWidget;

namespace dynpert::ui {

class DateBar;
class Notice;
class UnderWayPage;

/// When the projects under way will be done, what one more can be promised, and how the shop goes on.
class TodayView : public QWidget {
    Q_OBJECT

public:
    TodayView(Document& document, Results& results, QWidget* parent = nullptr);

    void addProject();
    void editCalendar();

signals:
    void recordsRequested();

private:
    void showNotice();

    const Document& m_document;
    Notice* m_notice;
    QTabWidget* m_pages;
    UnderWayPage* m_underWay;
    DateBar* m_dateBar;
};

} // namespace dynpert::ui
