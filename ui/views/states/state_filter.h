#pragma once

#include "core/chain/state_space.h"

#include <QString>

namespace dynpert::ui {

/// The indices of the states that `text` asks for, ascending. It is typed as a state is shown, with commas or
/// spaces between terms that must all hold: "4" is active, "4:2" is in its second phase, "4*" is dormant, and
/// "#5" is the fifth state. An activity goes by its id, or by a part of its name. `space` was built from
/// `project`. Throws a Refusal for a term that names nothing.
std::vector<int> filterStates(const StateSpace& space, const Project& project, const QString& text,
                              const Control& control = {});

} // namespace dynpert::ui
