#include "core/simulate/arrival_order.h"

#include "core/support/vectorised.h"

#include <algorithm>
#include <numeric>

namespace dynpert {
namespace {

constexpr int mantissaBits = 52;
/// The largest double below 2. A time that rounds to the end of the period must still get a key inside it.
constexpr double lastKey = 2 - 0x1p-52;
/// The key of a project that does not arrive within the period. It falls into a bucket after all others.
constexpr double outsideKey = 2;

/// Writes the sort key of each project, and returns the first place whose time is after the period. It
/// chooses between values instead of branching, so that the loop is vectorised.
DYNPERT_VECTORISED std::int64_t makeKeys(const double* ready, std::int64_t count, Period period,
                                         std::uint64_t placeMask, double* keys)
{
    const double scale = 1 / (period.to - period.from);
    std::int64_t firstLater = count;
    for (std::int64_t place = 0; place < count; ++place) {
        const double time = ready[place];
        const auto bits = std::bit_cast<std::uint64_t>(std::min(lastKey, 1 + (time - period.from) * scale));
        const auto key = std::bit_cast<double>((bits & ~placeMask) | static_cast<std::uint64_t>(place));
        const double unlessEarlier = time >= period.from ? key : outsideKey;
        keys[place] = time < period.to ? unlessEarlier : outsideKey;
        firstLater = std::min(firstLater, time < period.to ? count : place);
    }
    return firstLater;
}

/// Two passes of bubble sort in one loop, which carries the two largest keys so far along. That sorts every
/// bucket of up to three keys.
void sortSmallBuckets(std::span<double> keys)
{
    if (keys.size() < 2)
        return;
    double low = std::min(keys[0], keys[1]);
    double high = std::max(keys[0], keys[1]);
    for (std::size_t next = 2; next < keys.size(); ++next) {
        const double key = keys[next];
        keys[next - 2] = std::min(low, key);
        low = std::max(low, std::min(high, key));
        high = std::max(high, key);
    }
    keys[keys.size() - 2] = low;
    keys.back() = high;
}

void insertionSort(std::span<double> keys)
{
    for (std::size_t next = 1; next < keys.size(); ++next) {
        const double key = keys[next];
        if (key > keys[next - 1])
            continue;
        std::size_t place = next;
        for (; place > 0 && key < keys[place - 1]; --place)
            keys[place] = keys[place - 1];
        keys[place] = key;
    }
}

} // namespace

void ArrivalOrder::sort(std::span<const double> ready, Period period)
{
    const int placeBits = static_cast<int>(std::bit_width(ready.size()));
    m_placeMask = (std::uint64_t{1} << placeBits) - 1;
    if (m_keys.size() < ready.size()) {
        m_keys.resize(ready.size());
        m_sorted.resize(ready.size());
    }
    m_firstLater = makeKeys(ready.data(), std::ssize(ready), period, m_placeMask, m_keys.data());

    // A counting sort on the leading bits of the mantissa. There are up to twice as many buckets as keys, so
    // few keys share a bucket.
    const std::span keys(m_keys.data(), ready.size());
    const auto bucketOf = [shift = mantissaBits - placeBits](double key) {
        return (std::bit_cast<std::uint64_t>(key) - std::bit_cast<std::uint64_t>(1.0)) >> shift;
    };
    m_buckets.assign(bucketOf(outsideKey) + 1, 0);
    for (const double key : keys)
        ++m_buckets[bucketOf(key)];
    std::exclusive_scan(m_buckets.begin(), m_buckets.end(), m_buckets.begin(), std::uint32_t{0});
    m_size = m_buckets.back(); // the last bucket holds the projects outside the period
    for (const double key : keys)
        m_sorted[m_buckets[bucketOf(key)]++] = key;

    sortSmallBuckets({m_sorted.data(), m_size});
    insertionSort({m_sorted.data(), m_size});
}

} // namespace dynpert
