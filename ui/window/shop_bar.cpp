#include "ui/window/shop_bar.h"

#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"
#include "ui/window/workspace.h"

#include <QComboBox>
#include <QLayout>
#include <QTabBar>
#include <QTabWidget>

namespace dynpert::ui {
namespace {

/// Further teams are selected in their table.
constexpr std::size_t mostTeamButtons = 20;

} // namespace

ShopBar::ShopBar(Document& document, QWidget* parent)
    : QToolBar(parent), m_document(document), m_kinds(new QComboBox), m_kindsAction(addWidget(m_kinds))
{
    setObjectName(QStringLiteral("shopBar"));
    setAccessibleName(tr("Kinds and teams"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize({11, 11});
    layout()->setContentsMargins({});
    m_kinds->setObjectName(QStringLiteral("shownKind"));
    m_kinds->setAccessibleName(tr("Kind of project to show"));
    m_kinds->setToolTip(
        tr("Show the network, its entries and the completion time for one kind of project, or for all"));
    m_kinds->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_kinds, &QComboBox::activated, this,
            [this] { m_document.showKind(m_kinds->currentData().toString().toStdString()); });
    connect(&document, &Document::shownKindChanged, this, &ShopBar::listKinds);
    const auto follow = [this](Changes changes) {
        if (!changes.testFlag(Change::Labels))
            return;
        listKinds();
        listTeams();
        updateGeometry();
    };
    connect(&document, &Document::changed, this, follow);
    follow(Change::Labels);
}

QSize ShopBar::sizeHint() const
{
    // It stands in the corner widget of the tabs.
    const auto* tabs = parentWidget() ? qobject_cast<QTabWidget*>(parentWidget()->parentWidget()) : nullptr;
    if (!tabs)
        return QToolBar::sizeHint();
    const QSize bar = tabs->tabBar()->sizeHint();
    if (m_teams.isEmpty() && !m_kindsAction->isVisible())
        return {0, bar.height()};
    constexpr int gap = 4;
    const int room = tabs->width() - bar.width() - Workspace::cornerButtonSize - gap;
    return {std::min(QToolBar::sizeHint().width(), std::max(minimumSizeHint().width(), room)), bar.height()};
}

void ShopBar::listKinds()
{
    constexpr int longestName = 16;
    const std::vector<Kind>& kinds = m_document.project().kinds;
    m_kinds->clear();
    m_kinds->addItem(tr("All kinds"), QString());
    for (const Kind& kind : kinds)
        m_kinds->addItem(Text::abridged(QString::fromStdString(kind.label()).simplified(), longestName),
                         QString::fromStdString(kind.id));
    m_kinds->setCurrentIndex(m_kinds->findData(QString::fromStdString(m_document.shownKind())));
    m_kindsAction->setVisible(!kinds.empty());
}

void ShopBar::listTeams()
{
    qDeleteAll(std::exchange(m_teams, {}));
    const std::vector<Team>& teams = m_document.project().teams;
    for (std::size_t place = 0; place < std::min(teams.size(), mostTeamButtons); ++place) {
        const Team& team = teams[place];
        QAction* action = addAction(teamIcon(place), Text::actionText(team.label()), this, [this, place] {
            m_document.select({m_document.project().teams[place].id});
        });
        action->setIconText(action->text());
        action->setToolTip(
            Text::literal(tr("Select the activities of “%1”").arg(QString::fromStdString(team.label()))));
        widgetForAction(action)->setObjectName(QStringLiteral("team%1").arg(place));
        widgetForAction(action)->setAccessibleName(QString::fromStdString(team.label()));
        m_teams.append(action);
    }
}

} // namespace dynpert::ui
