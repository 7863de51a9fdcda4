#include "command.h"

#include "terminal.h"
#include "text_layout.h"

#include <cmath>

namespace dynpert::app {
namespace {

std::optional<double> finiteNumber(const QString& text)
{
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::optional<std::uint64_t> wholeNumberIn(const QString& text)
{
    bool isWhole = false;
    const std::uint64_t number = text.toULongLong(&isWhole);
    if (isWhole)
        return number;
    // People write a million as 1e6. A double holds every whole number only up to 2^53.
    constexpr double firstInexact = 0x1p53;
    const std::optional<double> real = finiteNumber(text);
    if (!real || *real < 0 || *real >= firstInexact || *real != std::floor(*real))
        return std::nullopt;
    return static_cast<std::uint64_t>(*real);
}

QString helpOf(const Command& command, const QList<QCommandLineOption>& options)
{
    LabelledValues lines;
    for (const QCommandLineOption& option : options)
        lines.append({"  --" + option.names().constLast() + ' ' + option.valueName(), option.description()});
    return Cli::tr("Usage: dynpert %1 %2 [OPTIONS]").arg(command.name, command.arguments.join(' ')) + '\n' +
           command.summary + "\n\n" + laidOut(lines);
}

int refuseUsage(const Command& command, const QString& cause)
{
    printError(cause + ' ' + Cli::tr("See “dynpert %1 --help”.").arg(command.name));
    return exit_status::badInput;
}

} // namespace

Refusal Invocation::badValue(const QString& option, const QString& expected) const
{
    return Refusal(Message::tr("--%1 must be %2, not “%3”.")
                       .arg(option.toStdString())
                       .arg(expected.toStdString())
                       .arg(text(option).toStdString()));
}

std::optional<double> Invocation::positiveNumber(const QString& option) const
{
    if (!has(option))
        return std::nullopt;
    const std::optional<double> number = finiteNumber(text(option));
    if (!number || *number <= 0)
        throw badValue(option, Cli::tr("a number above 0, with a point as its decimal mark"));
    return number;
}

std::optional<double> Invocation::numberUpTo(const QString& option, double most) const
{
    if (!has(option))
        return std::nullopt;
    const std::optional<double> number = finiteNumber(text(option));
    if (!number || *number < 0 || *number > most)
        throw badValue(option, Cli::tr("a number from 0 to %1, with a point as its decimal mark").arg(most));
    return number;
}

std::optional<std::uint64_t> Invocation::wholeNumber(const QString& option, std::uint64_t least,
                                                     std::uint64_t most) const
{
    if (!has(option))
        return std::nullopt;
    const std::optional<std::uint64_t> number = wholeNumberIn(text(option));
    if (!number || *number < least || *number > most)
        throw badValue(option, Cli::tr("a whole number from %1 to %2").arg(least).arg(most));
    return number;
}

std::vector<double> Invocation::numbers(const QString& option) const
{
    std::vector<double> numbers;
    for (const QString& entry : m_parser.values(option).join(',').split(',', Qt::SkipEmptyParts)) {
        const std::optional<double> number = finiteNumber(entry);
        if (!number || *number < 0)
            throw badValue(option, Cli::tr("numbers from 0 up, separated by commas"));
        numbers.push_back(*number);
    }
    return numbers;
}

int runCommand(const Command& command, const QStringList& arguments)
{
    QList<QCommandLineOption> options = command.options;
    options.append({"json", Cli::tr("Print one JSON object.")});
    options.append({QStringList{"h", "help"}, Cli::tr("Show this help.")});
    QCommandLineParser parser;
    parser.addOptions(options);
    if (!parser.parse(QStringList{command.name} + arguments))
        return refuseUsage(command, parser.errorText());
    if (parser.isSet("help")) {
        print(helpOf(command, options));
        return exit_status::answered;
    }
    const QStringList given = parser.positionalArguments();
    if (given.size() < command.arguments.size())
        return refuseUsage(command, Cli::tr("%1 is missing.").arg(command.arguments[given.size()]));
    if (given.size() > command.arguments.size())
        return refuseUsage(command,
                           Cli::tr("“%1” is one argument too many.").arg(given[command.arguments.size()]));

    try {
        command.run(Invocation(parser));
        finishOutput();
        return exit_status::answered;
    } catch (const Refusal& refusal) {
        printProblems(refusal.problems());
        return gravest(refusal.problems()) == Severity::NoAnswer ? exit_status::noAnswer
                                                                 : exit_status::badInput;
    } catch (const std::bad_alloc&) {
        printError(Cli::tr("There is not enough memory for this. Try --method sampled."));
        return exit_status::noAnswer;
    }
}

} // namespace dynpert::app
