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

ProblemFeed::ProblemFeed(const Results& results)
{
    const auto listen = [this](Source& source, const auto& job, auto problemsOf) {
        const auto update = [this, &source, &job, problemsOf] {
            take(source, job, job.result() ? &problemsOf(*job.result()) : nullptr);
        };
        connect(&job, &JobBase::changed, this, update);
        update();
    };
    listen(m_sources[0], results.problems(), [](const Problems& all) -> const Problems& { return all; });
    listen(m_sources[1], results.current(), [](const Forecast& e) -> const Problems& { return e.warnings; });
    listen(m_sources[2], results.proposal(),
           [](const Proposal& p) -> const Problems& { return p.forecast.warnings; });
}

void ProblemFeed::take(Source& source, const JobBase& job, const Problems* found)
{
    const bool hasSpoken = job.isCurrent() || !job.refusal().empty();
    if (!hasSpoken && job.isRunning()) {
        if (std::exchange(source.isCurrent, false) && !source.items.empty())
            merge();
        return;
    }
    const bool saidNothing = source.items.empty();
    if (&source == m_sources.data()) {
        // A slower job's echo of what was just checked again would outlive its mend.
        QSet<QString> checked;
        for (const Item& item : source.items)
            checked.insert(identityOf(item));
        for (Source& other : m_sources) {
            if (!other.isCurrent)
                std::erase_if(other.items,
                              [&](const Item& item) { return checked.contains(identityOf(item)); });
        }
    }
    source = {.isCurrent = true};
    for (const Problem& problem : job.isCurrent() && found ? *found : job.refusal()) {
        // What the chain leaves out is said beside its figures, and is nothing to mend.
        if (problem.field != Field::Model)
            source.items.push_back({problem, translated(problem.message)});
    }
    if (!saidNothing || !source.items.empty())
        merge();
}

void ProblemFeed::merge()
{
    m_items.clear();
    QSet<QString> seen;
    for (const Source& source : m_sources) {
        for (const Item& item : source.items) {
            const qsizetype known = seen.size();
            seen.insert(identityOf(item));
            if (seen.size() > known)
                m_items.push_back({item.problem, item.text, source.isCurrent});
        }
    }
    std::ranges::stable_sort(m_items, std::greater(), [](const Item& item) { return item.problem.severity; });
    m_byActivity.clear();
    for (std::size_t i = 0; i < m_items.size(); ++i)
        m_byActivity[m_items[i].problem.activity].push_back(i);
    emit changed();
}

ProblemFeed::Mark ProblemFeed::mark(const std::string& activity, std::optional<Field> field) const
{
    Mark result;
    const auto found = m_byActivity.find(activity);
    if (found == m_byActivity.end())
        return result;
    for (const std::size_t i : found->second) {
        const Item& item = m_items[i];
        if (field && item.problem.field != *field)
            continue;
        result.text += result.text.isEmpty() ? item.text : u'\n' + item.text;
        result.isError = result.isError || item.problem.severity != Severity::Warning;
    }
    return result;
}

} // namespace dynpert::ui
