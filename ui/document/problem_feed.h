#pragma once

#include "core/optimize/optimizer.h"
#include "ui/document/job.h"

#include <unordered_map>

namespace dynpert::ui {

/// The problems and warnings of the shared jobs in one list, the gravest first and without repeats. While a
/// job runs again, its last problems stay in the list, marked as outdated.
class ProblemFeed : public QObject {
    Q_OBJECT

public:
    ProblemFeed(const Job<Problems>& check, const Job<Forecast>& forecast, const Job<Proposal>& proposal);

    /// Words the problems in the present language.
    void retranslate();

    struct Item {
        Problem problem;
        QString text;
        bool isCurrent = true;

        bool canMend() const { return isCurrent && problem.mend; }
    };
    /// Valid until changed().
    const std::vector<const Item*>& items() const { return m_items; }

    struct Mark {
        QString text; ///< empty when there is no problem
        bool isError = false;
    };
    /// The problems of one field of `activity` or, with no field given, of all its fields. An empty id stands
    /// for the project as a whole.
    Mark mark(const std::string& activity, std::optional<Field> field = {}) const;

signals:
    void changed();

private:
    /// The latest problems of one job.
    using Source = std::vector<Item>;

    void update(Source& source, const JobBase& job, const Problems* found);
    void dropRepeatsOfOldCheck();
    void merge();

    Source m_check;
    Source m_forecast;
    Source m_proposal;
    std::vector<const Item*> m_items; ///< they point into the sources
    std::unordered_map<std::string, std::vector<const Item*>> m_byActivity;
};

} // namespace dynpert::ui
