#pragma once

#include "core/model/today.h"

#include <QDialog>

class QCheckBox;
class QGroupBox;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace dynpert::ui {

class ToneLabel;

/// Edits the working days, hours and holidays.
class CalendarDialog : public QDialog {
    Q_OBJECT

public:
    CalendarDialog(const std::optional<WorkingCalendar>& calendar, QWidget* parent);

    /// As it was last entered without a fault. Empty for a shop that works round the clock.
    const std::optional<WorkingCalendar>& calendar() const { return m_calendar; }

private:
    /// Takes the fields into m_calendar, or else returns what is wrong with them.
    QString readEntries();
    void validate();

    std::optional<WorkingCalendar> m_calendar;
    std::string m_unknownKeys;
    QGroupBox* m_isUsed;
    std::array<QCheckBox*, 7> m_days{};
    QLineEdit* m_hours;
    QPlainTextEdit* m_holidays;
    ToneLabel* m_fault;
    QPushButton* m_accept = nullptr;
};

} // namespace dynpert::ui
