#include "ui/document/problem_feed.h"

#include "core/io/wording.h"

#include <QSet>

#include <algorithm>

namespace dynpert::ui {
namespace {

QString identityOf(const ProblemFeed::Item& item)
{
    return QString::fromStdString(item.problem.activity) + u'\n' + item.text;
}

} // namespace

ProblemFeed::ProblemFeed(const Job<Problems>& check, const Job<Forecast>& forecast,
                         const Job<Proposal>& proposal)
{
    const auto listen = [this](Source& source, const auto& job, auto problemsOf) {
        const auto follow = [this, &source, &job, problemsOf] {
            update(source, job, job.result() ? &problemsOf(*job.result()) : nullptr);
        };
        connect(&job, &JobBase::changed, this, follow);
        follow();
    };
    listen(m_check, check, [](const Problems& found) -> const Problems& { return found; });
    listen(m_forecast, forecast, [](const Forecast& found) -> const Problems& { return found.warnings; });
    listen(m_proposal, proposal,
           [](const Proposal& found) -> const Problems& { return found.forecast.warnings; });
}

void ProblemFeed::retranslate()
{
    for (Source* source : {&m_check, &m_forecast, &m_proposal}) {
        for (Item& item : *source)
            item.text = translated(item.problem.message);
    }
    emit changed();
}

void ProblemFeed::update(Source& source, const JobBase& job, const Problems* found)
{
    const bool hasAnswer = job.isCurrent() || !job.refusal().empty();
    const bool hadProblems = !source.empty();
    if (!hasAnswer && job.isRunning()) {
        if (hadProblems && source.front().isCurrent) {
            for (Item& item : source)
                item.isCurrent = false;
            emit changed();
        }
        return;
    }
    if (&source == &m_check)
        dropRepeatsOfOldCheck();
    source.clear();
    for (const Problem& problem : job.isCurrent() && found ? *found : job.refusal()) {
        // What the chain leaves out is said beside its figures, and is nothing to mend.
        if (problem.field != Field::Model)
            source.push_back({problem, translated(problem.message)});
    }
    if (hadProblems || !source.empty())
        merge();
}

/// The slower jobs refuse with the same problems that the check finds. Once the check has run again, their
/// outdated copies would keep a problem in the list that has been mended.
void ProblemFeed::dropRepeatsOfOldCheck()
{
    QSet<QString> checked;
    for (const Item& item : m_check)
        checked.insert(identityOf(item));
    for (Source* slower : {&m_forecast, &m_proposal})
        std::erase_if(
            *slower, [&](const Item& item) { return !item.isCurrent && checked.contains(identityOf(item)); });
}

void ProblemFeed::merge()
{
    m_items.clear();
    QSet<QString> seen;
    for (const Source* source : {&m_check, &m_forecast, &m_proposal}) {
        for (const Item& item : *source) {
            const QString identity = identityOf(item);
            if (seen.contains(identity))
                continue;
            seen.insert(identity);
            m_items.push_back(&item);
        }
    }
    std::ranges::stable_sort(m_items, std::greater(),
                             [](const Item* item) { return item->problem.severity; });
    m_byActivity.clear();
    for (const Item* item : m_items)
        m_byActivity[item->problem.activity].push_back(item);
    emit changed();
}

ProblemFeed::Mark ProblemFeed::mark(const std::string& activity, std::optional<Field> field) const
{
    Mark result;
    const auto found = m_byActivity.find(activity);
    if (found == m_byActivity.end())
        return result;
    for (const Item* item : found->second) {
        if (field && item->problem.field != *field)
            continue;
        result.text += result.text.isEmpty() ? item->text : u'\n' + item->text;
        result.isError = result.isError || item->problem.severity != Severity::Warning;
    }
    return result;
}

} // namespace dynpert::ui
