#include "core/io/wording.h"

#include <QCoreApplication>

namespace dynpert {

QString translated(const Message& message, const QLocale& locale)
{
    QLocale numbers = locale;
    numbers.setNumberOptions(QLocale::OmitGroupSeparator);
    const auto translate = [](const char* source) {
        return QCoreApplication::translate("dynpert::Message", source).toStdString();
    };
    const auto format = [&](const Message::Argument& argument) {
        if (const auto* number = std::get_if<double>(&argument))
            return numbers.toString(*number, 'g', digitsInMessages).toStdString();
        if (const auto* count = std::get_if<std::int64_t>(&argument))
            return numbers.toString(static_cast<qlonglong>(*count)).toStdString();
        return std::get<std::string>(argument);
    };
    return QString::fromStdString(message.text({translate, format}));
}

QString translated(const Problems& problems, const QLocale& locale)
{
    QStringList lines;
    for (const Problem& problem : problems)
        lines.append(translated(problem.message, locale));
    return lines.join(u'\n');
}

} // namespace dynpert
