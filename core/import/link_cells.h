#pragma once

#include "core/import/plan.h"

#include <QHash>

namespace dynpert::importing {

/// One entry of a cell of predecessors or successors.
struct CellLink {
    int task = 0;
    LinkKind kind = LinkKind::FinishToStart;
    std::string lag;
    bool byId = false; ///< rather than by name
};

/// Reads cells such as `A, B`, `A;B`, `A B`, `-`, `3FS+2d` and `Pour, cure and strip`, by the ids and names
/// that the table has.
class LinkCells {
public:
    explicit LinkCells(const std::vector<Task>& tasks);

    /// Throws a Refusal for an entry that is no task, or could be several.
    std::vector<CellLink> read(const QString& cell) const;

private:
    std::optional<CellLink> named(const QString& text) const;
    std::optional<CellLink> entry(const QString& text) const;
    void readList(const QString& text, std::size_t level, std::vector<CellLink>& links) const;
    Refusal unknown(const QString& text) const;

    const std::vector<Task>& m_tasks;
    QHash<QString, int> m_ids;
    QHash<QString, int> m_looseIds;   ///< -1 where several tasks share the key
    QHash<QString, int> m_looseNames; ///< likewise
};

} // namespace dynpert::importing
