#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QToolButton;

namespace dynpert::ui {

class DateBox;

/// The project's date for today, and the way to its calendar.
class DateBar : public QWidget {
    Q_OBJECT

public:
    explicit DateBar(Document& document, QWidget* parent = nullptr);

    void editCalendar();

private:
    void moveTo(DateTime date);
    void refresh();

    Document& m_document;
    DateBox* m_date;
    QToolButton* m_now;
};

} // namespace dynpert::ui
