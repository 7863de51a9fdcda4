#include "support/ui/canvas_fixture.h"

#include <QLabel>

#include <random>

namespace dynpert::test {

CanvasFixture::CanvasFixture(Project project)
    : Desk(std::move(project)), view(*add<ui::NetworkView>()), user(view)
{
    layout()->setContentsMargins({});
    view.setFocus();
    if (!open())
        throw std::runtime_error("The canvas did not get the focus.");
}

QString CanvasFixture::links() const
{
    QStringList all;
    for (const Activity& activity : project().activities) {
        for (const std::string& before : activity.after)
            all += QString::fromStdString(before + '>' + activity.id);
    }
    all.sort();
    return all.join(u' ');
}

QString CanvasFixture::note() const
{
    return view.findChild<QLabel*>(QStringLiteral("canvasNote"))->text();
}

Project rowOf(int size, double pitch)
{
    Project project;
    for (int a = 0; a < size; ++a) {
        addActivity(project, Position{pitch * a, 0});
        addLink(project, {std::to_string(a), std::to_string(a + 1)});
    }
    return project;
}

Project meshOf(int size, int rows, bool placed)
{
    std::mt19937 random(size);
    Project project;
    for (int a = 0; a < size; ++a) {
        const int column = a / rows;
        const int row = a % rows;
        Activity activity{.id = std::to_string(a + 1),
                          .name = "Work package " + std::to_string(a + 1),
                          .terms = defaultTerms(project)};
        if (placed)
            activity.position = {column * ui::canvas::columnPitch, row * ui::canvas::rowPitch};
        if (column > 0) {
            const int other = std::clamp(row + static_cast<int>(random() % 5) - 2, 0, rows - 1);
            for (const int before : std::set{row, other})
                activity.after.push_back(std::to_string((column - 1) * rows + before + 1));
        }
        project.activities.push_back(std::move(activity));
    }
    return project;
}

} // namespace dynpert::test
