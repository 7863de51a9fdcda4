#pragma once

#include "core/import/records/record_columns.h"

namespace dynpert::importing {

struct RecordTitle {
    RecordColumn role = RecordColumn::Unused;
    int rank = 0;     ///< where two columns have one role, the lower rank gets it
    QString activity; ///< the rest of a title such as "Hull start"
};

/// What a column's title says of it, in any language that DynPERT knows.
RecordTitle meaningOfRecordTitle(const QString& title);

} // namespace dynpert::importing
