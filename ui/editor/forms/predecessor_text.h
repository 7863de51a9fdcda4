#pragma once

#include "ui/editor/forms/activity_finder.h"

namespace dynpert::ui {

/// An activity's predecessors as a line of text: "1, 4, Strip down".
class PredecessorText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::PredecessorText)

public:
    /// The ids, each in quotes if it needs them.
    static QString write(const std::vector<std::string>& ids);

    struct Reading {
        std::vector<int> places; ///< of the predecessors, each once, in the order typed
        QString error;
    };
    /// Takes ids and names, separated by commas or semicolons; ids also by spaces. Refuses a word that stands
    /// for no activity, or for several.
    static Reading read(const QString& text, const ActivityFinder& finder);

    /// Why the activities `successors` cannot all come after `predecessors`; empty when they can. It walks
    /// the whole network.
    static QString cycleObstacle(const std::vector<Activity>& activities,
                                 const std::vector<int>& predecessors, const std::vector<int>& successors);

    /// Replaces the predecessors of the activity `successor`.
    static void store(std::vector<Activity>& activities, const std::vector<int>& predecessors, int successor);
};

} // namespace dynpert::ui
