#include "command.h"
#include "core/support/spelling.h"
#include "terminal.h"
#include "text_layout.h"
#include "ui/window/language/language.h"
#include "ui/window/run_window.h"

#include <QApplication>
#include <QFileInfo>
#include <QLoggingCategory>

namespace dynpert::app {
namespace {

std::vector<Command> commands()
{
    return {evaluateCommand(), statesCommand(),  optimizeCommand(), simulateCommand(),
            forecastCommand(), recordsCommand(), importCommand(),   exportCommand()};
}

std::vector<std::string> commandNames()
{
    std::vector<std::string> names;
    for (const Command& command : commands())
        names.push_back(command.name.toStdString());
    return names;
}

QString usage()
{
    LabelledValues lines{{"  dynpert [FILE]", Cli::tr("Open the window.")}};
    for (const Command& command : commands())
        lines.append({"  dynpert " + command.name + ' ' + command.arguments.join(' '), command.summary});
    return Cli::tr("DynPERT allocates resources to projects that queue for them.") + "\n\n" + laidOut(lines) +
           '\n' +
           Cli::tr("The commands need no display. “dynpert COMMAND --help” lists a command's options.") +
           '\n';
}

bool hasDisplay()
{
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

/// An export draws text and charts, so it needs fonts and widgets, though never a display.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv)
{
    if (argc < 2 || std::string_view(argv[1]) != "export")
        return std::make_unique<QCoreApplication>(argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Outside a desktop session Qt warns of a runtime folder that an export does not need.
    QLoggingCategory::setFilterRules("default.warning=false");
    auto application = std::make_unique<QApplication>(argc, argv);
    QLoggingCategory::setFilterRules({});
    return application;
}

/// Returns the exit status, or nothing where the arguments are for the window.
std::optional<int> runWithoutWindow(int argc, char** argv)
{
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv);
    ui::translateCommands();
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    const QString first = arguments.value(0);
    for (const Command& command : commands()) {
        if (command.name == first)
            return runCommand(command, arguments.mid(1));
    }
    if (QStringList{"--help", "-h", "help"}.contains(first)) {
        print(usage());
        return exit_status::answered;
    }
    if (QStringList{"--version", "-v"}.contains(first)) {
        print(QStringLiteral("DynPERT " DYNPERT_VERSION "\n"));
        return exit_status::answered;
    }
    const bool mayBeFile = !first.startsWith('-') && (first.contains('.') || QFileInfo::exists(first));
    if (!first.isEmpty() && !mayBeFile) {
        const std::optional<std::string> meant = nearestWord(first.toStdString(), commandNames());
        printError(Cli::tr("“%1” is neither a command nor a file.").arg(first) + ' ' +
                   (meant ? Cli::tr("Did you mean “%1”?").arg(QString::fromStdString(*meant))
                          : Cli::tr("See “dynpert --help”.")));
        return exit_status::badInput;
    }
    if (hasDisplay())
        return std::nullopt;
    QStringList names;
    for (const Command& command : commands())
        names.append(command.name);
    printError(Cli::tr("There is no display, so the window cannot open. These commands need none: %1. See "
                       "“dynpert --help”.")
                   .arg(names.join(", ")));
    return exit_status::badInput;
}

} // namespace
} // namespace dynpert::app

int main(int argc, char** argv)
{
    const std::optional<int> status = dynpert::app::runWithoutWindow(argc, argv);
    return status ? *status : dynpert::ui::runWindow(argc, argv);
}
