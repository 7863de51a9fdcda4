#pragma once

#include "core/io/keywords.h"
#include "core/model/problem.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace dynpert::app {

/// Gives the command line's strings one context for translation.
class Cli {
    Q_DECLARE_TR_FUNCTIONS(dynpert::app::Cli)
};

namespace exit_status {
inline constexpr int answered = 0;
inline constexpr int noAnswer = 1; ///< the project is valid, but overloaded, say
inline constexpr int badInput = 2; ///< in a file or in the arguments
} // namespace exit_status

/// A command's arguments. Where an option's value is bad, the function that reads it throws a Refusal that
/// names the option.
class Invocation {
public:
    explicit Invocation(const QCommandLineParser& parser) : m_parser(parser) {}

    QString argument(int index) const { return m_parser.positionalArguments().at(index); }
    bool wantsJson() const { return has("json"); }
    bool has(const QString& option) const { return m_parser.isSet(option); }
    QString text(const QString& option) const { return m_parser.value(option); }

    std::optional<double> positiveNumber(const QString& option) const;
    std::optional<double> numberUpTo(const QString& option, double most) const;
    std::optional<std::uint64_t> wholeNumber(const QString& option, std::uint64_t least,
                                             std::uint64_t most) const;
    /// Numbers that are not negative, separated by commas.
    std::vector<double> numbers(const QString& option) const;

    template <typename Enum>
    std::optional<Enum> choice(const QString& option) const
    {
        if (!has(option))
            return std::nullopt;
        if (const std::optional<Enum> value = fromKeyword<Enum>(text(option).toStdString()))
            return value;
        throw badValue(option, Cli::tr("one of %1").arg(QString::fromStdString(keywordList<Enum>())));
    }

    Refusal badValue(const QString& option, const QString& expected) const;

private:
    const QCommandLineParser& m_parser;
};

struct Command {
    QString name;
    QString summary;
    QStringList arguments;             ///< their names, such as FILE
    QList<QCommandLineOption> options; ///< besides --json and --help
    /// Prints the answer, or throws a Refusal.
    void (*run)(const Invocation&) = nullptr;
};

/// `arguments` follow the command's name. Returns the exit status.
int runCommand(const Command& command, const QStringList& arguments);

Command evaluateCommand();
Command statesCommand();
Command optimizeCommand();
Command simulateCommand();
Command forecastCommand();
Command recordsCommand();
Command importCommand();
Command exportCommand();

} // namespace dynpert::app
