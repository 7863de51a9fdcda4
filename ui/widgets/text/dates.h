#pragma once

#include "core/model/project.h"
#include "core/model/timeline.h"
#include "core/support/estimate.h"

#include <QCoreApplication>
#include <QDateTimeEdit>

namespace dynpert::ui {

/// Words the times from today on: as dates where the project has a date and a known unit, and else in its
/// unit.
class Dates {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Dates)

public:
    /// `project` must outlive it.
    explicit Dates(const Project& project);

    bool areShown() const { return m_timeline && m_project.today.date; }
    /// "Thu 24 Dec 14:05", or "3.4 days". The minutes, and then the time of day, are left out where the error
    /// makes them noise.
    QString brief(Estimate time) const;
    /// "Thu 24 Dec 14:05, in 3.41 ± 0.02 days".
    QString full(Estimate time) const;

    /// "24 Dec 2026 14:05". The project must have a date.
    QString todayInFull() const;

    /// The present moment by the computer's clock, to the minute.
    static DateTime now();

private:
    QString dateAt(Estimate time) const;

    const Project& m_project;
    std::optional<Timeline> m_timeline;
};

/// A field for a date and a time of the shop's clock. It signals when the user is done, not at each key.
class DateBox : public QDateTimeEdit {
    Q_OBJECT

public:
    explicit DateBox(QWidget* parent = nullptr);

    /// Never signals.
    void setValue(DateTime value);

signals:
    void edited(dynpert::DateTime value);
};

} // namespace dynpert::ui
