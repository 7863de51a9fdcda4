#pragma once

#include "core/support/control.h"
#include "ui/editor/table/pasted_block.h"

#include <exception>

namespace dynpert::ui {

/// Thrown when a paste cannot be stored.
struct PasteRefusal : std::exception {
    PasteRefusal(int refusedLine, QString why) : line(refusedLine), reason(std::move(why)) {}
    const char* what() const noexcept override { return "a paste was refused"; }

    int line; ///< the number of the pasted line, or 0 where no one line is at fault
    QString reason;
};

/// Stores a pasted block in a project, and appends rows as needed.
///
/// Only the outcome must be valid, not each state on the way. So lines may swap ids, name a predecessor
/// further down, or turn links round. For that, and to keep the work near linear, it goes column by column:
/// the ids, then the plain values, the teams, the links and the rework. The network is checked once, at the
/// end.
class BlockWriter {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::BlockWriter)

public:
    /// The lines go to the places of `rowsBelow` in turn. It refers to all its arguments.
    BlockWriter(Project& project, const PastedBlock& block, const EntryTarget& rowsBelow,
                const Control& control);

    /// Throws a PasteRefusal, and the project is then half changed.
    void write();

    /// Stores one cell in all of `target`, or gives the reason why not. An empty cell leaves a number that
    /// must have a value as it is.
    static QString storeCell(QString text, Entry entry, Project& project, const EntryTarget& target);

private:
    struct Cell {
        int line;
        int place;
        QString text;
    };
    /// The cells of the column for `entry`, if the block has one.
    std::vector<Cell> cellsOf(Entry entry) const;
    [[noreturn]] void refuse(const Cell& cell, Entry entry, const QString& reason) const;

    void checkWidths() const;
    void appendRows();
    void writeIds();
    void writePlainValues();
    void leaveFormerTeams();
    void joinTeams();
    void writePredecessors();
    void checkForCycles(const std::vector<Cell>& cells) const;
    void writeReworkStarts();

    Project& m_project;
    const PastedBlock& m_block;
    const Control& m_control;
    EntryTarget m_target; ///< with a place for each line
    int m_firstNewPlace;
};

} // namespace dynpert::ui
