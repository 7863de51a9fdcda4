#pragma once

#include "core/model/model.h"
#include "core/records/observation.h"
#include "core/support/estimate.h"

namespace dynpert {

/// The entries of a project that records can measure.
enum class Input { ArrivalRate, ArrivalCv, Share, MeanTime, Cv, Chance, Rework };

/// A figure from records, with its 95% interval: Student's for a mean, the delta method's for a cv, and
/// Wilson's for a share. The intervals take the observations as independent. Work times and gaps usually are,
/// but waits in one queue are not, so a wait's interval is too narrow.
struct Measurement {
    double value = 0;
    Range interval;        ///< it has no upper end where there is only one observation
    std::size_t count = 0; ///< of the gaps, passes or projects that it rests on
};

/// An entry of the project, beside what the records say of it.
struct MeasuredInput {
    Input input = Input::MeanTime;
    std::string activity; ///< an id; empty for the arrivals and the shares
    std::string kind;     ///< an id; empty for the entry that the kinds share
    double entered = 0;
    Measurement measured;
    /// False where the records do not tell the kinds apart, and the entry differs between them. `entered` is
    /// then the value for the mix of all kinds.
    bool canBeTakenOver = true;

    /// Whether the entry lies outside the interval, by more than the digits in which it would be entered.
    bool differs() const;
};

/// A measured figure is entered with this many digits.
constexpr int digitsTakenOver = 4;

/// What the records say of one activity, over all kinds. A figure is empty where they do not have it.
struct MeasuredActivity {
    std::optional<Measurement> meanTime;
    std::optional<Measurement> cv;
    std::optional<Measurement> chance; ///< among the finished projects
    std::optional<Measurement> rework; ///< the share of the finished projects' passes that failed
    std::optional<Measurement> wait;
    std::optional<Measurement> waitCv;
};

struct MeasuredInputs {
    std::optional<Measurement> arrivalRate;
    std::optional<Measurement> arrivalCv;
    std::vector<MeasuredActivity> activities;
    std::vector<MeasuredInput> entries;
};

MeasuredInputs measureInputs(const Model& model, const History& history, const Observation& observed);

} // namespace dynpert
