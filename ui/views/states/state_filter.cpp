#include "ui/views/states/state_filter.h"

#include "ui/widgets/text/number_text.h"
#include "ui/widgets/text/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace dynpert::ui {
namespace {

struct StateTerm {
    std::set<int> activities; ///< any one of them will do
    bool dormant = false;
    std::optional<int> phase;

    bool holdsIn(const StateSpace::State& state) const
    {
        if (dormant)
            return std::ranges::any_of(state.dormant, [&](int a) { return activities.contains(a); });
        return std::ranges::any_of(state.active, [&](StateSpace::Active active) {
            return activities.contains(active.activity) && phase.value_or(active.phase) == active.phase;
        });
    }
};

std::set<int> activitiesCalled(const Project& project, const QString& word)
{
    std::set<int> sameName;
    std::set<int> partOfName;
    const QString wanted = Text::searchable(word);
    for (int a = 0; a < std::ssize(project.activities); ++a) {
        const QString id = QString::fromStdString(project.activities[a].id);
        const QString label = Text::searchable(QString::fromStdString(project.activities[a].label()));
        if (id == word || id == NumberText::westernised(word))
            return {a};
        if (Text::searchable(id) == wanted || label == wanted)
            sameName.insert(a);
        else if (!project.activities[a].name.empty() && label.contains(wanted))
            partOfName.insert(a);
    }
    return sameName.empty() ? partOfName : sameName;
}

StateTerm stateTerm(const Project& project, const QString& word)
{
    StateTerm term{activitiesCalled(project, word)};
    if (!term.activities.empty())
        return term;
    if (word.size() > 1 && word.endsWith(u'*'))
        return {activitiesCalled(project, word.chopped(1).trimmed()), true};
    static const QRegularExpression withPhase(QStringLiteral("^(.+):([12]?)$"));
    if (const QRegularExpressionMatch match = withPhase.match(word); match.hasMatch()) {
        term.activities = activitiesCalled(project, match.captured(1));
        if (match.capturedLength(2) > 0)
            term.phase = match.captured(2).toInt() - 1;
    }
    return term;
}

std::vector<StateTerm> stateTerms(const Project& project, QString text)
{
    if (text.startsWith(u'('))
        text = text.mid(1, text.size() - (text.endsWith(u')') ? 2 : 1));
    static const QRegularExpression commas(QStringLiteral("[,;،]"));
    std::vector<StateTerm> terms;
    for (const QString& typed : text.split(commas)) {
        const QString piece = typed.simplified();
        // An id or a name may hold spaces, so the whole piece is tried first.
        const bool isOne = !piece.isEmpty() && !stateTerm(project, piece).activities.empty();
        for (const QString& word : isOne ? QStringList{piece} : piece.split(u' ', Qt::SkipEmptyParts)) {
            terms.push_back(stateTerm(project, word));
            if (terms.back().activities.empty())
                throw Refusal(Message::tr("No activity is called “%1”.").arg(word.toStdString()));
        }
    }
    return terms;
}

} // namespace

std::vector<int> filterStates(const StateSpace& space, const Project& project, const QString& text,
                              const Control& control)
{
    const int size = static_cast<int>(space.size());
    static const QRegularExpression numbered(QStringLiteral("^#\\s*([0-9]+)$"));
    if (const auto match = numbered.match(NumberText::westernised(text.trimmed())); match.hasMatch()) {
        const int number = match.captured(1).toInt();
        return number >= 1 && number <= size ? std::vector{number - 1} : std::vector<int>();
    }
    const std::vector<StateTerm> terms = stateTerms(project, text.trimmed());
    constexpr int statesPerReport = 4096;
    std::vector<int> found;
    for (int index = 0; index < size; ++index) {
        if (index % statesPerReport == 0)
            control.report(static_cast<double>(index) / size);
        const StateSpace::State state = space.state(index);
        if (std::ranges::all_of(terms, [&](const StateTerm& term) { return term.holdsIn(state); }))
            found.push_back(index);
    }
    return found;
}

} // namespace dynpert::ui
