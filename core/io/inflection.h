#pragma once

#include "core/support/message.h"

#include <span>

namespace dynpert {

/// The two forms of a noun that the program can translate.
struct Noun {
    Message singular;
    Message plural;
};

enum class NounForm { Singular, Plural };

/// The form that follows `count`: "1 week", but "0.5 weeks" and "2 weeks".
NounForm formAfter(double count);

/// A word that the user typed, in the form asked for. It is recognised among the nouns `known` in either
/// form, in English or in the present language. Any other word stays as it was typed.
Message inflected(const std::string& typed, NounForm form, std::span<const Noun> known);

} // namespace dynpert
