#include "ui/editor/canvas/actions.h"
#include "ui/editor/canvas/network_view.h"
#include "ui/editor/canvas/pointer_tool.h"
#include "ui/editor/forms/team_menu.h"
#include "ui/widgets/text/text.h"

#include <QContextMenuEvent>
#include <QGuiApplication>
#include <QMenu>

namespace dynpert::ui {
namespace {

QMenu* selfDeletingMenu(QWidget* parent)
{
    auto* menu = new QMenu(parent);
    menu->setLayoutDirection(QGuiApplication::layoutDirection());
    menu->setAttribute(Qt::WA_DeleteOnClose);
    return menu;
}

} // namespace

void NetworkView::offerRework(const Link& back)
{
    const auto nameOf = [this](const std::string& id) {
        return Text::actionText(findById(m_document.project().activities, id)->label());
    };
    QMenu* menu = selfDeletingMenu(this);
    menu->setObjectName(QStringLiteral("reworkOffer"));
    menu->setActiveAction(menu->addAction(
        tr("&Rework: “%1” Sends Projects Back to “%2”").arg(nameOf(back.from), nameOf(back.to)), this,
        [this, back] { m_editor->makeRework(back); }));
    menu->addAction(tr("Cancel"));
    const QPoint foot = mapFromScene(canvas::boxAround(m_presenter->places().at(back.to)).bottomLeft());
    menu->popup(
        viewport()->mapToGlobal(viewport()->rect().contains(foot) ? foot : viewport()->rect().center()));
}

void NetworkView::contextMenuEvent(QContextMenuEvent* event)
{
    const canvas::Actions& a = *m_actions;
    QMenu* menu = selfDeletingMenu(this);
    QPoint position = event->globalPos();
    if (event->reason() == QContextMenuEvent::Mouse) {
        m_menuSpot = mapToScene(event->pos());
        connect(menu, &QObject::destroyed, a.add, [this] { m_menuSpot.reset(); });
        const canvas::Hit hit = m_pointer->selectAt(*m_menuSpot);
        if (const canvas::NodeItem* ghost = hit.node ? nullptr : network().ghostAt(*m_menuSpot)) {
            menu->addAction(tr("Rest&ore from the Baseline"), this,
                            [this, id = ghost->look().id] { m_editor->restore(id); });
            menu->addSeparator();
        }
    } else if (const QRectF bounds = selectionBounds(); visibleArea().intersects(bounds)) {
        position = viewport()->mapToGlobal(mapFromScene((bounds & visibleArea()).center()));
    }
    QList<QAction*> offered{a.add,     a.paste, nullptr, a.selectAll, a.find,          nullptr,
                            a.arrange, a.fit,   a.snap,  nullptr,     a.criticalPaths, a.hideRest};
    if (!m_document.selection().empty()) {
        offered = {a.rename, a.addSuccessor, a.addPredecessor, a.addParallel, a.linkTo, nullptr,
                   a.cut,    a.copy,         a.duplicate,      nullptr,       a.remove, a.bridge};
    } else if (!m_presenter->selectedLinks().empty()) {
        offered = {a.insert, a.remove};
    }
    for (QAction* action : offered) {
        if (action)
            menu->addAction(action);
        else
            menu->addSeparator();
    }
    if (!m_document.selection().empty() && !m_document.project().teams.empty()) {
        menu->addSeparator();
        addTeamChoices(*menu->addMenu(tr("Tea&m")), m_document);
    }
    menu->popup(position);
}

} // namespace dynpert::ui
