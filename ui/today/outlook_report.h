#pragma once

#include "core/model/progress.h"
#include "core/outlook/outlook.h"
#include "ui/common/dates.h"
#include "ui/common/sheet.h"

namespace dynpert::ui {

/// The projects under way and the dates that can be promised, as tables.
struct OutlookReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::OutlookReport)

public:
    /// In list(), a row's first cell has the project's place as its value, and the cell in this column has
    /// FinishBars.
    static constexpr int barColumn = 2;

    static constexpr int usualConfidence = 80;

    const Project& project;
    const Outlook* current = nullptr; ///< each has a figure for every project under way, or is null
    const Outlook* proposed = nullptr;

    /// For the screen, the most endangered first.
    Sheet list() const;
    /// The same for paper, with dates in place of the bars.
    Sheet datedList() const;
    /// For one more project of each kind. `percent` is one of confidenceLevels.
    Sheet promises(int percent) const;
    /// How many are more likely late than not.
    QString summary() const;
    static QString method();

    /// What a change since the baseline does to each project. `proposed` is the reactive plan.
    Sheet fates(const Outlook& pinned) const;
    QString fateSummary(const Outlook& pinned) const;

private:
    std::vector<std::size_t> order() const;
    /// By project: what it is in hand at, and what it waits for.
    std::vector<Sheet::Cell> whereabouts() const;
    QString waitingText(std::size_t activity) const;
    Sheet::Cell nameCell(std::size_t place) const;
    QString tip(const Dates& dates, const TimeLeft& left) const;
    void addChances(std::vector<Sheet::Cell>& row, std::size_t place) const;
    void addChanceTitles(Sheet& sheet) const;
    Fate fateAt(const Outlook& pinned, std::size_t place) const;
};

} // namespace dynpert::ui
