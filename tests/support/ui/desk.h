#pragma once

#include "support/ui/input.h"
#include "ui/document/results.h"

#include <QBoxLayout>
#include <QWidget>

namespace dynpert::test {

/// A window with one document, in which a test puts views side by side.
class Desk : public QWidget {
public:
    explicit Desk(Project project);
    ~Desk() override;

    template <typename View>
    View* add()
    {
        auto* view = new View(document, results);
        layout()->addWidget(view);
        return view;
    }
    /// Shows the window, and waits until it has the keyboard.
    [[nodiscard]] bool open();

    const Activity& activity(std::string_view id) const;

    ui::Document document;
    ui::Results results{document};
};

} // namespace dynpert::test
