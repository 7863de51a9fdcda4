#pragma once

#include "support/ui/canvas_driver.h"
#include "support/ui/desk.h"

namespace dynpert::test {

/// A canvas on its own, shown and with the focus.
struct CanvasFixture : Desk {
    explicit CanvasFixture(Project project = {});

    const Project& project() const { return document.project(); }
    /// All of them, ascending: "1>2 1>3".
    QString links() const;
    /// What the canvas says at its foot.
    QString note() const;

    ui::NetworkView& view;
    CanvasDriver user;
};

/// The activities "1", "2", …, each after the one before, in a row from the origin on.
Project rowOf(int size, double pitch = 200);

/// `size` activities in columns of `rows`, each after one or two of the column before. They have names, and
/// positions if `placed`.
Project meshOf(int size, int rows, bool placed = true);

} // namespace dynpert::test
