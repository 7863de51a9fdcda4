#pragma once

#include "core/import/plan.h"

#include <QHash>

namespace dynpert::importing {

/// One entry of a cell of predecessors or successors.
struct CellLink {
    int task = 0;
    LinkKind kind = LinkKind::FinishToStart;
    QString lag;                ///< as typed, such as "+2 d"; empty for none
    bool byId = false;          ///< rather than by name
    bool isRunTogether = false; ///< with another, as in "AB"
};

/// From initials such as "SS", in several languages, or from "start to start".
std::optional<LinkKind> linkKindNamed(const QString& text);

/// Reads cells such as `A, B`, `A;B`, `A B`, `AB`, `-`, `3FS+2d`, `3-FS=P2D` and `Pour, cure and strip`, by
/// the ids and names that the table has.
class LinkCells {
public:
    /// Each has an entry for each task, which may be empty. There may be no names at all.
    LinkCells(QStringList ids, QStringList names);

    /// Throws a Refusal for an entry that is no task, or could be several.
    std::vector<CellLink> read(const QString& cell) const;
    /// Empty where read() would throw.
    std::optional<std::vector<CellLink>> tryToRead(const QString& cell) const;

private:
    struct Reading {
        std::vector<CellLink> links;
        std::optional<QString> unknown; ///< the first entry that is no task
    };

    Reading readCell(const QString& cell) const;
    std::optional<CellLink> named(const QString& text) const;
    std::optional<CellLink> entry(const QString& text) const;
    std::optional<CellLink> ganttProjectEntry(const QString& text) const;
    void readList(const QString& text, std::size_t level, Reading& reading) const;
    void readRunTogether(const QString& text, Reading& reading) const;
    Refusal unknown(const QString& text) const;

    QStringList m_idList;
    QStringList m_nameList;
    QHash<QString, int> m_ids;
    QHash<QString, int> m_looseIds;   ///< -1 where several tasks share the key
    QHash<QString, int> m_looseNames; ///< likewise
};

} // namespace dynpert::importing
