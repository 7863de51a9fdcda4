#pragma once

#include "ui/editor/canvas/network_look.h"

#include <QCoreApplication>

namespace dynpert::ui::canvas {

/// A node's words.
class NodeText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::canvas::NodeText)

public:
    static QString amount(double value);
    /// What follows the amount: "servers", or how long a wait takes.
    static QString unit(const NodeLook& node);
    /// "60%", or "skipped"; empty for an activity that every project needs.
    static QString chance(double chance);
    /// "15% rework", or where room is short "15%".
    static QString rework(double chance, bool isShort);
    static QString tag(Revision revision);
    static QString tag(Standing standing);
    /// Several lines of plain text, for a tooltip or a screen reader.
    static QString description(const NodeLook& node, const Problems& problems);
};

} // namespace dynpert::ui::canvas
