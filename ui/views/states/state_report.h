#pragma once

#include "core/chain/state_space.h"
#include "ui/document/document.h"
#include "ui/widgets/diagram/diagram.h"
#include "ui/widgets/sheets/sheet.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// A project's Markov states in words, tables and a diagram. Any thread may use it.
struct StateReport {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::StateReport)

public:
    static constexpr int mostInMatrix = 500;
    static constexpr int mostInDiagram = 100;

    std::shared_ptr<const StateSpace> space; ///< null while there is none
    Snapshot project;                        ///< the one that `space` was built from

    int size() const { return space ? static_cast<int>(space->size()) : 0; }

    /// States are shown as counted from 1.
    static QString number(std::size_t index);
    /// In the style of the paper's Table 1: "5. (1,4*,6)".
    QString title(std::size_t index) const;
    /// Which activities are active and which dormant, by name.
    QString description(std::size_t index) const;
    /// The state's transitions in one line: "→7 (1.25)  →10 (5)".
    QString transitionLine(std::size_t index) const;
    /// The state's transitions, a row each. The first cell's value is the next state's index.
    Sheet transitions(std::size_t index) const;
    StateMarks marks(std::size_t index) const;

    /// Nodes are the states, index for index. It blocks as layOut() does.
    Diagram rateDiagram(const Control& control = {}) const;

private:
    QString nameOf(int activity) const;
    QString event(const StateSpace::Transition& transition) const;
};

} // namespace dynpert::ui
