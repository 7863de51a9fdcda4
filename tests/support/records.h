#pragma once

#include "core/import/records/record_reader.h"
#include "core/records/review.h"

namespace dynpert::test {

/// The records in the bytes of a file, with the guessed mapping and matches.
Records recordsOf(const QByteArray& bytes, const Project& project, std::optional<DateOrder> order = {});

/// `today` is a date, or empty for the latest of the records.
Review reviewOfTable(const QByteArray& bytes, const Project& project, const QString& today = {},
                     bool checksModel = false);

/// A table of the first `count` projects of a simulation of `project`, whose unit is the day, from 2020 on.
QByteArray simulatedTable(const Project& project, std::size_t count, std::uint64_t seed);

} // namespace dynpert::test
