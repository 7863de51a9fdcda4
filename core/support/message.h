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
    /// This message, after one that says where it applies.
    Message at(const Message& place) const;

    struct Wording {
        std::function<std::string(const char*)> translate;
        std::function<std::string(const Argument&)> format;
    };
    /// Fills the placeholders in one pass, so that a "%2" in a user's text stays text.
    std::string text(const Wording& wording) const;
    std::string english() const;

private:
    struct Part {
        const char* source = "";
        std::vector<Argument> arguments;
        /// By argument, up to the last that is a list. A list stands in its argument's place.
        std::vector<std::vector<Message>> lists;
    };

    Message with(Argument argument) const;

    std::vector<Part> m_parts;
};

/// Up to `digits` significant digits, with a decimal point in every locale.
std::string plainNumber(double number, int digits = 6);
/// The shortest text that reads back as the same number.
std::string roundTripNumber(double number);

} // namespace dynpert
