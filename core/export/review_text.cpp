#include "core/export/review_text.h"

#include "core/support/rounding.h"

#include <cmath>

namespace dynpert::exporting {
namespace {

double wholePercents(double share)
{
    return share < 1 ? std::round(100 * share) : toDigits(100 * share, 2);
}

/// "the mean is 12% shorter".
Message distanceOf(const Message& figure, const Agreement& agreement)
{
    const double excess = agreement.modelExcess();
    if (!std::isfinite(excess))
        return Message::tr("its %1 is %2 against 0").arg({figure}).arg(toDigits(agreement.model.value, 3));
    if (wholePercents(std::abs(excess)) == 0)
        return Message::tr("its %1 is within 1%").arg({figure});
    return (excess > 0 ? Message::tr("its %1 is %2% longer") : Message::tr("its %1 is %2% shorter"))
        .arg({figure})
        .arg(wholePercents(std::abs(excess)));
}

} // namespace

Message agreementSentence(const Review& review)
{
    if (!review.whyUnchecked.empty())
        return review.whyUnchecked.front().message.at(Message::tr("The model has no curve to compare"));
    if (!review.check || !review.check->mean)
        return Message::tr("No project of the records is finished, so there is no curve to compare.");
    const ModelCheck& check = *review.check;
    std::vector<Message> distances{distanceOf(Message::tr("mean"), *check.mean)};
    if (check.p80)
        distances.push_back(distanceOf(Message::plain("P80"), *check.p80));
    return (check.agrees()
                ? Message::tr(
                      "The model agrees with the records: %1. Chance alone can do that to %2 projects.")
                : Message::tr("The model differs from the records: %1. That is more than chance does to %2 "
                              "projects."))
        .arg(std::move(distances))
        .arg(check.projectsInRun);
}

std::vector<Message> waitSentences(const Review& review, const Project& project)
{
    constexpr std::size_t mostNamed = 3;
    std::vector<Message> sentences;
    if (review.idleShare)
        sentences.push_back(Message::tr("For %1% of a project's time, no recorded activity is in hand.")
                                .arg(wholePercents(*review.idleShare)));
    if (!review.check)
        return sentences;
    std::vector<std::pair<double, std::size_t>> unexplained;
    for (std::size_t a = 0; a < project.activities.size(); ++a) {
        if (const double wait = review.check->unexplainedWaits[a]; wait > 0)
            unexplained.emplace_back(wait, a);
    }
    std::ranges::sort(unexplained, std::greater());
    std::vector<Message> names;
    for (std::size_t i = 0; i < std::min(mostNamed, unexplained.size()); ++i)
        names.push_back(Message::tr("“%1”").arg(project.activities[unexplained[i].second].label()));
    if (unexplained.size() > mostNamed)
        names.push_back(Message::tr("and %1 more").arg(unexplained.size() - mostNamed));
    if (names.empty()) {
        sentences.push_back(Message::tr("No wait is clearly longer than the model's."));
        return sentences;
    }
    sentences.push_back(Message::tr("The queues do not explain the wait before %1.").arg(std::move(names)));
    // A queue that the model lacks for its wrong inputs is one that more people would shorten.
    const auto bearsOnLoad = [](const MeasuredInput& entry) {
        return entry.differs() && entry.canBeTakenOver;
    };
    sentences.push_back(
        std::ranges::any_of(review.inputs.entries, bearsOnLoad)
            ? Message::tr("Take over the measured inputs first. If the wait is still unexplained "
                          "then, more people will not help, and a wait activity can hold it.")
            : Message::tr("More people will not help with it. A wait activity can hold it."));
    return sentences;
}

} // namespace dynpert::exporting
