#pragma once

#include "core/model/model.h"
#include "core/support/control.h"

#include <QByteArray>

namespace dynpert::exporting {

// Graphviz's language. Users' text stands only in quoted labels, never in a node's name.

/// The activity-on-node network. `project` may be half drawn or wrong.
QByteArray nodeNetworkDot(const Project& project);
/// The activity-on-arc network, with its events counted from 1 and its dummies dashed.
QByteArray arcNetworkDot(const Model& model, const Control& control = {});

} // namespace dynpert::exporting
