#include "ui/editor/forms/team_menu.h"

#include "core/model/team_edits.h"
#include "ui/document/document.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"

#include <QMenu>
#include <QToolButton>

namespace dynpert::ui {
namespace {

class TeamMenu {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::TeamMenu)
};

} // namespace

void addTeamChoices(QMenu& menu, Document& document)
{
    const std::vector<Team>& teams = document.project().teams;
    for (std::size_t place = 0; place < teams.size(); ++place) {
        const std::string& name = teams[place].label();
        menu.addAction(teamIcon(place), Text::actionText(name), &document, [&document, name] {
            document.edit(TeamMenu::tr("Assign to a team"),
                          [&](Project& project) { assignTeam(project, document.selection(), name); });
        });
    }
    menu.addSeparator();
    menu.addAction(TeamMenu::tr("No Team"), &document, [&document] {
        document.edit(TeamMenu::tr("Take out of the team"),
                      [&](Project& project) { leaveTeams(project, document.selection()); });
    });
}

QToolButton* makeTeamButton(Document& document)
{
    auto* button = new QToolButton;
    button->setObjectName("chooseTeam");
    button->setText(QStringLiteral("▾"));
    button->setAccessibleName(TeamMenu::tr("Choose a team"));
    button->setToolTip(button->accessibleName());
    QObject::connect(button, &QToolButton::clicked, &document, [button, &document] {
        auto* menu = new QMenu(button);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        addTeamChoices(*menu, document);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    const auto follow = [button, &document] { button->setHidden(document.project().teams.empty()); };
    QObject::connect(&document, &Document::changed, button, follow);
    // Shown before it has a parent, it would be a window.
    if (document.project().teams.empty())
        button->hide();
    return button;
}

} // namespace dynpert::ui
