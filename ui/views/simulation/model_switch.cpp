#include "ui/views/simulation/model_switch.h"

#include "core/io/wording.h"
#include "core/model/chain_limits.h"
#include "ui/widgets/notices/banners.h"
#include "ui/widgets/text/text.h"

#include <QActionGroup>

namespace dynpert::ui {
namespace {

constexpr const char* movedTopic = "movedToQueues";
constexpr const char* outgrownTopic = "outgrowsChain";

} // namespace

ModelSwitch::ModelSwitch(Document& document, Banners& banners, QObject* parent)
    : QObject(parent), m_document(document), m_banners(banners),
      m_chain(new QAction(tr("Mar&kov Chain"), this)), m_queues(new QAction(tr("Real &Queues"), this))
{
    auto* models = new QActionGroup(this);
    const auto offer = [&](QAction* action, TimeModel model, const char* name, const QKeySequence& keys,
                           const QString& tip) {
        action->setObjectName(name);
        action->setCheckable(true);
        action->setShortcut(keys);
        action->setToolTip(Text::literal(tip));
        models->addAction(action);
        connect(action, &QAction::triggered, this, [this, model] { choose(model); });
    };
    offer(m_chain, TimeModel::Chain, "chainModel", Qt::CTRL | Qt::SHIFT | Qt::Key_R,
          tr("Plan on the paper's Markov chain. It is solved exactly and proves its best plan, but takes "
             "every cv as 1 and the stations as independent."));
    offer(m_queues, TimeModel::Queues, "queuesModel", Qt::CTRL | Qt::Key_R,
          tr("Plan on the simulated queues, with each activity's cv, teams, kinds and rework. Figures come "
             "with their errors."));

    connect(&document, &Document::changed, this, &ModelSwitch::follow);
    connect(&document, &Document::movedToQueues, this, [this] {
        m_banners.inform(movedTopic, featuresBeyondChain(m_document.project()).empty()
                                         ? tr("The Markov chain takes every cv as 1, so this project is now "
                                              "planned on the real queues.")
                                         : tr("The Markov chain cannot hold this entry, so this project is "
                                              "now planned on the real queues."));
    });
    follow({});
}

void ModelSwitch::choose(TimeModel model)
{
    m_document.edit(model == TimeModel::Chain ? tr("Plan on the Markov chain")
                                              : tr("Plan on the real queues"),
                    [model](Project& project) { project.timeModel = model; });
}

void ModelSwitch::follow(Changes changes)
{
    const Project& project = m_document.project();
    const bool isOnChain = project.timeModel == TimeModel::Chain;
    QAction* chosen = isOnChain ? m_chain : m_queues;
    chosen->setChecked(true);
    if (isOnChain || changes.testFlag(Change::Replaced))
        m_banners.dismiss(movedTopic);
    if (!outgrowsChain(project)) {
        m_banners.dismiss(outgrownTopic);
    } else if (changes.testFlag(Change::Replaced)) {
        // The banner outlives this object when the language changes.
        const Banners::Choice switchOver{
            tr("Use the real queues"), [&document = m_document] {
                document.edit(tr("Plan on the real queues"),
                              [](Project& edited) { edited.timeModel = TimeModel::Queues; });
                return true;
            }};
        const std::vector<Message> leftOut = featuresBeyondChain(project);
        m_banners.post(
            outgrownTopic,
            leftOut.empty()
                ? tr("This project has work times whose cv is not 1. The Markov chain ignores that, so "
                     "its figures may be far off.")
                : translated(Message::tr("This project is on the Markov chain, whose figures may be far off. "
                                         "It leaves out: %1.")
                                 .arg(leftOut)),
            {switchOver});
    }
}

} // namespace dynpert::ui
