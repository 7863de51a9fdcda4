#pragma once

#include "core/import/records/record_columns.h"
#include "core/import/source.h"
#include "core/model/records.h"

namespace dynpert::importing {

// Reading records takes three steps, so that a preview can repeat the later ones as the user corrects it:
// readRecordTable(), readLog(), and matchedRecords() of matching.h.

namespace importLimits {
constexpr std::size_t recordBytes = 256UL * 1024 * 1024;
constexpr std::size_t recordedPasses = 2'000'000;
} // namespace importLimits

/// Throws a Refusal for a broken, foreign or oversized file.
LongTable readRecordTable(QByteArray bytes, const QByteArray& codePage = {});

/// The records as they were read, and what was assumed or left out.
struct LogReading {
    std::shared_ptr<const Log> log;
    Notes notes;
};

/// Throws a Refusal with the rows that must be mended, and Cancelled on a stop.
LogReading readLog(const LongTable& table, const RecordMapping& mapping, const Project& project,
                   const Control& control = {});

} // namespace dynpert::importing
