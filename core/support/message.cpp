#include "core/support/message.h"

#include <array>
#include <charconv>

namespace dynpert {
namespace {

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
    message.m_parts.push_back({source, {}, {}});
    return message;
}

Message Message::plain(std::string text)
{
    Message message;
    message.m_parts.push_back({"%1", {std::move(text)}, {}});
    return message;
}

Message Message::with(Argument argument) const
{
    Message message = *this;
    message.m_parts.back().arguments.push_back(std::move(argument));
    return message;
}

Message Message::arg(std::vector<Message> items) const
{
    Message message = with(std::string());
    Part& part = message.m_parts.back();
    part.lists.resize(part.arguments.size());
    part.lists.back() = std::move(items);
    return message;
}

Message Message::at(const Message& place) const
{
    Message message = place;
    message.m_parts.insert(message.m_parts.end(), m_parts.begin(), m_parts.end());
    return message;
}

std::string Message::text(const Wording& wording) const
{
    std::string result;
    for (const Part& part : m_parts) {
        if (!result.empty())
            result += ": ";
        const std::string pattern = wording.translate(part.source);
        for (std::size_t i = 0; i < pattern.size(); ++i) {
            const auto index = static_cast<std::size_t>(pattern[i + 1] - '1');
            if (pattern[i] == '%' && index < part.arguments.size()) {
                result += wording.format(part.arguments[index]);
                if (index < part.lists.size())
                    result += listed(part.lists[index], wording);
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
    std::array<char, 40> text{};
    return {text.data(),
            std::to_chars(text.begin(), text.end(), number, std::chars_format::general, digits).ptr};
}

std::string roundTripNumber(double number)
{
    std::array<char, 40> text{};
    return {text.data(), std::to_chars(text.begin(), text.end(), number).ptr};
}

} // namespace dynpert
