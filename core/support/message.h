#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace dynpert {

/// A sentence for the user that is not yet in any language. The engine knows no Qt, so it hands over the
/// English source and the arguments; whoever shows the sentence translates it and formats its numbers.
class Message {
public:
    using Argument = std::variant<std::string, double, std::int64_t>;

    /// `source` is a string literal with the placeholders %1 to %9. lupdate collects it from this call.
    static Message tr(const char* source);

    /// A user's text, which is not translated.
    static Message plain(std::string text);

    Message arg(std::string text) const { return with(std::move(text)); }
    Message arg(double number) const { return with(number); }
    Message arg(std::integral auto count) const { return with(static_cast<std::int64_t>(count)); }

    /// The items, separated by commas.
    Message arg(std::vector<Message> items) const;
    /// This message after a prefix that says where it applies: "<place>: <this message>".
    Message at(const Message& place) const;

    /// How a message is put into one language.
    struct Wording {
        std::function<std::string(const char*)> translate;
        std::function<std::string(const Argument&)> format;
    };
    /// Fills the placeholders in one pass, so that a "%2" in a user's text stays text.
    std::string text(const Wording& wording) const;
    std::string english() const;

private:
    /// One source text with its arguments. A message has several clauses once at() has given it a place.
    struct Clause {
        const char* source = "";
        std::vector<Argument> arguments;
        /// `lists[i]` holds the items of argument i if that is a list, and `arguments[i]` is then empty text.
        /// It ends with the last argument that is a list.
        std::vector<std::vector<Message>> lists;
    };

    Message with(Argument argument) const;

    std::vector<Clause> m_clauses;
};

/// Up to `digits` significant digits, with a decimal point in every locale.
std::string plainNumber(double number, int digits = 6);
/// The shortest text that reads back as the same number.
std::string roundTripNumber(double number);

} // namespace dynpert
