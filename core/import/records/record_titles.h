#pragma once

#include "core/import/records/record_columns.h"

namespace dynpert::importing {

struct RecordTitle {
    RecordRole role = RecordRole::Unused;
    int rank = 0;     ///< where two columns have one role, the lower rank gets it
    QString activity; ///< the rest of a title such as "Hull start"
};

/// What a column's title says of it, in any language that DynPERT knows. It tries, in this order: the whole
/// title; the title without an ending such as "date" or "time"; and its last and then its first word, if that
/// means a start, an end or an arrival. The other words then name an activity. "Planned start" means nothing,
/// since records hold actual dates.
RecordTitle meaningOfRecordTitle(const QString& title);

} // namespace dynpert::importing
