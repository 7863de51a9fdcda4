#pragma once

#include "ui/document/results.h"

#include <array>
#include <unordered_map>

namespace dynpert::ui {

/// All that the shared jobs have to say against the project, gravest first and each thing once. What a job
/// said last stays, as outdated, while it runs again.
class ProblemFeed : public QObject {
    Q_OBJECT

public:
    explicit ProblemFeed(const Results& results);

    struct Item {
        Problem problem;
        QString text;
        bool isCurrent = true;

        bool canMend() const { return isCurrent && problem.mend; }
    };
    const std::vector<Item>& items() const { return m_items; }

    struct Mark {
        QString text; ///< empty when there is no problem
        bool isError = false;
    };
    /// The problems of one field of `activity`, or without a field, of all. An empty id is the project.
    Mark mark(const std::string& activity, std::optional<Field> field = {}) const;

signals:
    void changed();

private:
    /// What one job last said.
    struct Source {
        std::vector<Item> items;
        bool isCurrent = false;
    };

    void take(Source& source, const JobBase& job, const Problems* found);
    void merge();

    std::array<Source, 3> m_sources;
    std::vector<Item> m_items;
    std::unordered_map<std::string, std::vector<std::size_t>> m_byActivity;
};

} // namespace dynpert::ui
