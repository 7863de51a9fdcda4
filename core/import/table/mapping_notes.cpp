#include "core/import/table/mapping_notes.h"

#include "core/import/text.h"

namespace dynpert::importing {
namespace {

/// The phrase that reports a guess of `role`; empty for a role that is never guessed.
std::optional<Message> guessOf(ColumnRole role)
{
    switch (role) {
    case ColumnRole::Id:
        return Message::tr("“%1” holds the ids");
    case ColumnRole::Name:
        return Message::tr("“%1” holds the names");
    case ColumnRole::Predecessors:
        return Message::tr("“%1” holds predecessors");
    case ColumnRole::Successors:
        return Message::tr("“%1” holds successors");
    case ColumnRole::Duration:
        return Message::tr("“%1” holds the durations");
    case ColumnRole::Optimistic:
        return Message::tr("“%1” holds the optimistic times");
    case ColumnRole::Likely:
        return Message::tr("“%1” holds the most likely times");
    case ColumnRole::Pessimistic:
        return Message::tr("“%1” holds the pessimistic times");
    case ColumnRole::Unit:
        return Message::tr("“%1” holds the units of time");
    case ColumnRole::Start:
        return Message::tr("“%1” holds the start dates");
    case ColumnRole::Finish:
        return Message::tr("“%1” holds the end dates");
    case ColumnRole::LinkType:
        return Message::tr("“%1” holds the types of the links");
    case ColumnRole::Events:
    case ColumnRole::FromEvent:
    case ColumnRole::ToEvent:
        return Message::tr("“%1” holds events");
    case ColumnRole::Wbs:
    case ColumnRole::Level:
    case ColumnRole::Parent:
        return Message::tr("“%1” holds the outline");
    default:
        return std::nullopt;
    }
}

Problem questionOf(const SourceSheet& sheet, int header, const Doubt& doubt)
{
    std::vector<Message> names;
    names.reserve(doubt.columns.size());
    for (const int column : doubt.columns)
        names.push_back(Message::tr("“%1”").arg(shortened(columnName(sheet, header, column))));
    const Message question = doubt.role == ColumnRole::Duration
                                 ? Message::tr("Several columns may hold the durations: %1. Say which does.")
                                 : Message::tr("Several columns may hold the links: %1. Say which does.");
    return {Severity::Invalid, question.arg(names)};
}

} // namespace

void checkMapping(const SourceSheet& sheet, const Mapping& mapping)
{
    if (sheet.isOversized && sheet.rows.size() == importLimits::tasks)
        throw tooManyActivities();
    if (sheet.isOversized)
        throw Refusal(Message::tr("The table exceeds a limit: 2,000 columns, 2,000,000 cells, or 200,000 "
                                  "characters in a cell."));
    Problems questions;
    for (const Doubt& doubt : mapping.doubts)
        questions.push_back(questionOf(sheet, mapping.header, doubt));
    refuseErrors(questions);
    if (mapping.hasTimes() || mapping.hasDates())
        return;
    if (mapping.header < 0)
        throw Refusal(
            Message::tr("No header with names such as ID, Name, Predecessors and Duration was found. "
                        "Add one, or say what each column holds."));
    throw Refusal(Message::tr("no column holds the durations. Name one “Duration”, or say which it is.")
                      .at(Message::tr("Row %1").arg(sheet.rows[mapping.header].number)));
}

void noteGuesses(const SourceSheet& sheet, const Mapping& mapping, Notes& notes)
{
    std::vector<Message> guesses;
    for (const int column : mapping.byContent) {
        if (const std::optional<Message> guess = guessOf(mapping.columns[column]))
            guesses.push_back(guess->arg(shortened(columnName(sheet, mapping.header, column))));
    }
    if (!guesses.empty())
        notes.add(Message::tr("Some columns are told by their content: %1.").arg(guesses));
    for (const int column : mapping.unsureLinks) {
        if (!mapping.hasLinks() && mapping.columns[column] == ColumnRole::Unused)
            notes.add(Message::tr("Some numbers would also fit as predecessors, but are not read so. If they "
                                  "are, say that their column holds them."),
                      shortened(columnName(sheet, mapping.header, column)));
    }
}

} // namespace dynpert::importing
