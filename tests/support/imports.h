#pragma once

#include "core/import/source.h"

namespace dynpert::test {

/// The draft of a file, with the guessed mapping.
importing::ProjectDraft draftOfBytes(const QByteArray& bytes,
                                     const QString& name = QStringLiteral("plan.csv"),
                                     const importing::DraftOptions& options = {});

/// A file of tests/data/import.
QByteArray importFixture(const QString& name);

/// Ids, mean times and predecessors, as in "A=2 B=3<A C=0<A,B".
QString networkOf(const Project& project);

/// Each note in English on a line, with its places.
QString notesOf(const importing::ProjectDraft& draft);

} // namespace dynpert::test
