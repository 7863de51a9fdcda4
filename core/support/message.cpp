#include "core/support/message.h"

#include <array>
#include <charconv>

namespace dynpert {
namespace {

/// The source of a message that is only a user's text. No catalogue has it.
constexpr std::string_view plainSource = "%1";

/// Room for any double: a sign, 17 digits, a point and an exponent take 24 characters.
using NumberBuffer = std::array<char, 40>;

std::string listed(const std::vector<Message>& items, const Message::Wording& wording)
{
    std::string list;
    for (const Message& item : items)
        list += (list.empty() ? "" : ", ") + item.text(wording);
    return list;
}

} // namespace

Message Message::tr(const char* source)
{
    Message message;
    message.m_clauses.push_back({source, {}, {}});
    return message;
}

Message Message::plain(std::string text)
{
    Message message;
    message.m_clauses.push_back({plainSource.data(), {std::move(text)}, {}});
    return message;
}

Message Message::with(Argument argument) const
{
    Message message = *this;
    message.m_clauses.back().arguments.push_back(std::move(argument));
    return message;
}

Message Message::arg(std::vector<Message> items) const
{
    Message message = with(std::string());
    Clause& clause = message.m_clauses.back();
    clause.lists.resize(clause.arguments.size());
    clause.lists.back() = std::move(items);
    return message;
}

Message Message::at(const Message& place) const
{
    Message message = place;
    message.m_clauses.insert(message.m_clauses.end(), m_clauses.begin(), m_clauses.end());
    return message;
}

std::string Message::text(const Wording& wording) const
{
    std::string result;
    for (const Clause& clause : m_clauses) {
        if (!result.empty())
            result += ": ";
        const std::string pattern =
            clause.source == plainSource ? clause.source : wording.translate(clause.source);
        for (std::size_t i = 0; i < pattern.size(); ++i) {
            // Any character but the digits 1 to 9, the final null too, gives an index beyond the arguments.
            const auto index = static_cast<std::size_t>(pattern[i + 1] - '1');
            if (pattern[i] == '%' && index < clause.arguments.size()) {
                result += wording.format(clause.arguments[index]);
                if (index < clause.lists.size())
                    result += listed(clause.lists[index], wording);
                ++i;
            } else {
                result += pattern[i];
            }
        }
    }
    return result;
}

std::string Message::english() const
{
    const auto format = [](const Argument& argument) {
        if (const auto* number = std::get_if<double>(&argument))
            return plainNumber(*number);
        if (const auto* count = std::get_if<std::int64_t>(&argument))
            return std::to_string(*count);
        return std::get<std::string>(argument);
    };
    return text({[](const char* source) { return std::string(source); }, format});
}

std::string plainNumber(double number, int digits)
{
    NumberBuffer text{};
    return {text.data(),
            std::to_chars(text.begin(), text.end(), number, std::chars_format::general, digits).ptr};
}

std::string roundTripNumber(double number)
{
    NumberBuffer text{};
    return {text.data(), std::to_chars(text.begin(), text.end(), number).ptr};
}

} // namespace dynpert
