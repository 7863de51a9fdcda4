#pragma once

#include "core/import/imported_schedule.h"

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
///
/// Names may hold separators, so a cell is split as little as possible. It is tried whole first. Then it is
/// split at commas and semicolons, then at "and", "&" and "/", and then at spaces, each time only where a
/// piece names no task. Last, a piece may be several ids run together. A piece is matched with the ids as
/// typed, then with the ids and then the names without regard to case and spacing.
class LinkCells {
public:
    /// Both lists have an entry for each task, and an entry may be empty. `names` may also be an empty list.
    LinkCells(QStringList ids, QStringList names);

    /// Throws a Refusal for an entry that is no task, or could be several.
    std::vector<CellLink> read(const QString& cell) const;
    /// Empty where read() would throw.
    std::optional<std::vector<CellLink>> tryToRead(const QString& cell) const;

private:
    struct ParsedCell {
        std::vector<CellLink> links;
        std::optional<QString> unknown; ///< the first entry that is no task
    };

    ParsedCell readCell(const QString& cell) const;
    /// The task whose id or name is `text`.
    std::optional<CellLink> named(const QString& text) const;
    /// One id or name, with any kind of link and any lag after it.
    std::optional<CellLink> entry(const QString& text) const;
    std::optional<CellLink> ganttProjectEntry(const QString& text) const;
    void readList(const QString& text, std::size_t level, ParsedCell& parsed) const;
    void readRunTogether(const QString& text, ParsedCell& parsed) const;
    Refusal unknown(const QString& text) const;

    QStringList m_idList;
    QStringList m_nameList;
    // These give the task. The last two are by a key that ignores case and spacing, and give -1 for a shared
    // key.
    QHash<QString, int> m_ids;
    QHash<QString, int> m_looseIds;
    QHash<QString, int> m_looseNames;
};

} // namespace dynpert::importing
