#pragma once

#include "ui/canvas/network_look.h"

#include <QCoreApplication>

namespace dynpert::ui::canvas {

/// A node's words.
class NodeText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::canvas::NodeText)

public:
    static QString amount(double value);
    /// What follows the amount: "servers".
    static QString unit(const NodeLook& node);
    static QString tag(Revision revision);
    static QString tag(Standing standing);
    /// Several lines of plain text, for a tooltip or a screen reader.
    static QString description(const NodeLook& node, const Problems& problems);
};

} // namespace dynpert::ui::canvas
