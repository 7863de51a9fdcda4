#pragma once

#include <QString>

#include <span>

namespace dynpert::ui {

/// A noun in English, marked for translation.
struct Noun {
    const char* singular;
    const char* plural;
};

/// Where `typed` is one of the nouns `known`, in English or as translated in `context`: that noun's
/// translation, in the number asked for. Otherwise `typed` itself.
QString inflect(const QString& typed, bool isPlural, std::span<const Noun> known, const char* context);

} // namespace dynpert::ui
