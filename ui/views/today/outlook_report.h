#pragma once

#include "core/model/progress.h"
#include "core/outlook/outlook.h"
#include "ui/widgets/sheets/sheet.h"
#include "ui/widgets/text/dates.h"

namespace dynpert::ui {

/// The projects under way and the dates that can be promised, as tables.
struct OutlookReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::OutlookReport)

public:
    /// In list(), a row's first cell has the project's index as its value, and the cell in this column has
    /// FinishBars.
    static constexpr int barColumn = 2;

    static constexpr int usualConfidence = 80;
    /// A list for the screen ends here, since wording more rows would hold the window up.
    static constexpr std::size_t mostOnScreen = 300;

    const Project& project;
    const Outlook* current = nullptr; ///< each has a figure for every project under way, or is null
    const Outlook* proposed = nullptr;
    std::optional<std::size_t> marked; ///< a project that list() has in any case

    /// For the screen, the most endangered first.
    Sheet list() const;
    /// The same list for printing, with dates in place of the bars.
    Sheet datedList() const;
    /// For one more project of each kind. `percent` is one of confidenceLevels.
    Sheet promises(int percent) const;
    /// How many are more likely late than not.
    QString summary() const;
    /// summary(), with the method and whether list() was cut short.
    QString listSummary() const;
    static QString method();

    /// What a change since the baseline does to each project. `proposed` is the reactive plan.
    Sheet fates(const Outlook& pinned) const;
    QString fateSummary(const Outlook& pinned) const;

private:
    /// Indices into Today::underWay, the most endangered first once that is known.
    std::vector<std::size_t> rowOrder() const;
    std::vector<std::size_t> limitedForScreen(std::vector<std::size_t> indices) const;
    QStringList withLimitNoted(QStringList sentences) const;
    /// What a project has in hand, and what it waits for. `isOutside` says that the cap keeps it out.
    Sheet::Cell statusCell(const Progress& progress, bool isOutside) const;
    QString waitingText(std::size_t activity) const;
    Sheet::Cell nameCell(std::size_t index) const;
    QString tip(const Dates& dates, const TimeLeft& timeLeft) const;
    void addChances(std::vector<Sheet::Cell>& row, std::size_t index) const;
    void addChanceTitles(Sheet& sheet) const;
    Fate fateOfProject(const Outlook& pinned, std::size_t index) const;
};

} // namespace dynpert::ui
