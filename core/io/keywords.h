#pragma once

#include "core/model/project.h"

#include <array>

namespace dynpert {

/// The words that stand for an enum's values in files, options and JSON, in the enum's order. Files and
/// scripts rely on them, so they never change.
template <typename Enum>
inline constexpr std::array<const char*, 0> keywords{};
template <>
inline constexpr std::array keywords<TimeModel>{"chain", "queues"};
template <>
inline constexpr std::array keywords<Mode>{"servers", "speed"};
template <>
inline constexpr std::array keywords<StationModel>{"exact", "two-phase"};
template <>
inline constexpr std::array keywords<Rule>{"first-come", "oldest-project", "earliest-deadline", "least-slack",
                                           "shortest-work"};
template <>
inline constexpr std::array keywords<Objective>{"cost", "mean", "variance", "on_time", "change"};

template <typename Enum>
const char* keyword(Enum value)
{
    return keywords<Enum>[static_cast<std::size_t>(value)];
}

template <typename Enum>
std::optional<Enum> fromKeyword(std::string_view word)
{
    for (std::size_t i = 0; i < keywords<Enum>.size(); ++i) {
        if (word == keywords<Enum>[i])
            return static_cast<Enum>(i);
    }
    return std::nullopt;
}

/// "servers, speed", for a message.
template <typename Enum>
std::string keywordList()
{
    std::string list;
    for (const char* word : keywords<Enum>)
        list += (list.empty() ? "" : ", ") + std::string(word);
    return list;
}

} // namespace dynpert
