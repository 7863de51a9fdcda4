#include "ui/editor/canvas/picker.h"

#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QVBoxLayout>

namespace dynpert::ui::canvas {
namespace {

/// Exact matches come first, then the names that start with `query`, and then those that contain it.
std::vector<const Activity*> activitiesMatching(const Project& project, const QString& query)
{
    std::array<std::vector<const Activity*>, 3> ranks;
    for (const Activity& activity : project.activities) {
        const QString name = Text::searchable(QString::fromStdString(activity.name));
        const QString id = QString::fromStdString(activity.id).toCaseFolded();
        if (!query.isEmpty() && (name == query || id == query))
            ranks[0].push_back(&activity);
        else if (name.startsWith(query))
            ranks[1].push_back(&activity);
        else if (name.contains(query) || id.contains(query))
            ranks[2].push_back(&activity);
    }
    for (const std::size_t rank : {1, 2})
        ranks[0].insert(ranks[0].end(), ranks[rank].begin(), ranks[rank].end());
    return ranks[0];
}

} // namespace

Picker::Picker(QWidget* parent) : QFrame(parent), m_query(new QLineEdit), m_matches(new QListWidget)
{
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    setAttribute(Qt::WA_NoMousePropagation);
    setLayoutDirection(QGuiApplication::layoutDirection());
    m_query->setObjectName(QStringLiteral("canvasQuery"));
    m_query->addAction(icon(QStringLiteral("find")), QLineEdit::LeadingPosition);
    m_query->installEventFilter(this);
    m_matches->setAccessibleName(tr("Matching activities"));
    m_matches->setFocusPolicy(Qt::NoFocus);
    m_matches->setFocusProxy(m_query);
    m_matches->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_matches->setUniformItemSizes(true);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addWidget(m_query);
    layout->addWidget(m_matches);
    hide();
    connect(m_query, &QLineEdit::textEdited, this, &Picker::showMatches);
    connect(m_matches, &QListWidget::itemClicked, this, &Picker::choose);
}

void Picker::ask(const QString& prompt, std::shared_ptr<const Project> project, Take take)
{
    m_project = std::move(project);
    m_take = std::move(take);
    m_query->clear();
    m_query->setPlaceholderText(prompt);
    m_query->setAccessibleName(prompt);
    showMatches();
    show();
    m_query->setFocus();
}

void Picker::finish()
{
    if (m_query->hasFocus())
        parentWidget()->setFocus();
    hide();
}

void Picker::showMatches()
{
    constexpr int mostListed = 200;
    const std::vector<const Activity*> found =
        activitiesMatching(*m_project, Text::searchable(m_query->text()));
    m_matches->clear();
    for (int i = 0; i < std::min<int>(mostListed, std::ssize(found)); ++i) {
        const QString id = QString::fromStdString(found[i]->id);
        const QString name = QString::fromStdString(found[i]->name).simplified();
        auto* item = new QListWidgetItem(name.isEmpty() ? id : tr("%1 (%2)").arg(name, id), m_matches);
        item->setData(Qt::UserRole, id);
    }
    m_matches->setCurrentRow(0);
    if (found.empty() || found.size() > mostListed) {
        const QString remark = found.empty() ? tr("No activity matches") : tr("Type more to see the rest");
        (new QListWidgetItem(remark, m_matches))->setFlags(Qt::NoItemFlags);
    }
    m_matches->setFixedHeight(std::min(7, m_matches->count()) * m_matches->sizeHintForRow(0) +
                              2 * m_matches->frameWidth());
    layout()->activate();
    const int width = std::min(36 * fontMetrics().averageCharWidth(), parentWidget()->width() - 16);
    setGeometry(parentWidget()->width() - width - 8, 8, width, sizeHint().height());
}

void Picker::choose()
{
    const QListWidgetItem* item = m_matches->currentItem();
    if (!item || !item->flags().testFlag(Qt::ItemIsEnabled))
        return;
    const std::string id = item->data(Qt::UserRole).toString().toStdString();
    finish();
    m_take(id);
}

bool Picker::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason)
            hide();
    }
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool steps =
        key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown;
    if (!steps && key != Qt::Key_Escape && key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    if (event->type() == QEvent::KeyPress) {
        if (steps)
            QCoreApplication::sendEvent(m_matches, event);
        else if (key == Qt::Key_Escape)
            finish();
        else
            choose();
    }
    event->accept();
    return true;
}

} // namespace dynpert::ui::canvas
