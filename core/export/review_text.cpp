#include "core/export/review_text.h"

#include "core/support/rounding.h"

#include <cmath>

namespace dynpert::exporting {
namespace {

/// A share in whole percent, and from 100% on to two digits, since more would claim too much.
double roundedPercent(double share)
{
    return share < 1 ? std::round(100 * share) : toDigits(100 * share, 2);
}

/// How far the model's figure is from the observed one: "its mean is 12% shorter".
Message distanceOf(const Message& figure, const Agreement& agreement)
{
    constexpr int digits = 3;
    const double excess = agreement.modelExcess();
    if (!std::isfinite(excess)) // the observed figure is 0
        return Message::tr("its %1 is %2 against 0")
            .arg({figure})
            .arg(toDigits(agreement.model.value, digits));
    const double percent = roundedPercent(std::abs(excess));
    if (percent == 0)
        return Message::tr("its %1 is within 1%").arg({figure});
    const Message sentence =
        excess > 0 ? Message::tr("its %1 is %2% longer") : Message::tr("its %1 is %2% shorter");
    return sentence.arg({figure}).arg(percent);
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
    const Message sentence =
        check.agrees()
            ? Message::tr("The model agrees with the records: %1. With %2 projects, a difference of that "
                          "size can be chance.")
            : Message::tr(
                  "The model differs from the records: %1. With %2 projects, that is too much to be chance.");
    return sentence.arg(std::move(distances)).arg(check.projectsInRun);
}

std::vector<Message> waitSentences(const Review& review, const Project& project)
{
    constexpr std::size_t mostNamed = 3;
    std::vector<Message> sentences;
    if (review.idleShare)
        sentences.push_back(Message::tr("For %1% of a project's time, no recorded activity is in hand.")
                                .arg(roundedPercent(*review.idleShare)));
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
    // While an input is wrong, the model may understate a load. The wait may then be a queue after all, which
    // more people would shorten.
    const auto needsUpdate = [](const MeasuredInput& entry) {
        return entry.differs() && entry.canBeTakenOver;
    };
    sentences.push_back(
        std::ranges::any_of(review.inputs.entries, needsUpdate)
            ? Message::tr("Take over the measured inputs first. If the wait is still unexplained "
                          "then, more people will not help, and a wait activity can hold it.")
            : Message::tr("More people will not help with it. A wait activity can hold it."));
    return sentences;
}

} // namespace dynpert::exporting
