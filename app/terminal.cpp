#include "terminal.h"

#include "command.h"
#include "core/io/wording.h"
#include "text_layout.h"
#include "ui/widgets/text/text.h"

#include <QElapsedTimer>
#include <QJsonDocument>

#include <unistd.h>

#include <cmath>
#include <cstdio>
#include <cstring>

namespace dynpert::app {
namespace {

void write(std::FILE* stream, const QByteArray& bytes)
{
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
}

/// The progress leaves the cursor at the start of its line.
void clearProgress()
{
    constexpr const char* eraseToEndOfLine = "\x1b[K";
    if (isatty(STDERR_FILENO) != 0)
        write(stderr, eraseToEndOfLine);
}

void printRemark(const QString& text)
{
    clearProgress();
    write(stderr, ("dynpert: " + printable(text) + '\n').toLocal8Bit());
}

} // namespace

void print(const QString& text)
{
    write(stdout, text.toLocal8Bit());
}

void printJson(const QJsonObject& object)
{
    clearProgress();
    write(stdout, QJsonDocument(object).toJson());
}

QString sentenceForJson(const Message& message)
{
    return withoutDirectionMarks(translated(message, QLocale::c()));
}

QJsonArray sentencesForJson(const Problems& problems)
{
    QJsonArray sentences;
    for (const Problem& problem : problems)
        sentences.append(sentenceForJson(problem.message));
    return sentences;
}

void finishOutput()
{
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
        throw Refusal(Message::tr("The output cannot be written: %1.").arg(std::strerror(errno)));
}

void printError(const QString& text)
{
    printRemark(Cli::tr("error: %1").arg(text));
}

void printProblems(const Problems& problems)
{
    constexpr std::size_t mostShown = 20;
    for (std::size_t i = 0; i < std::min(problems.size(), mostShown); ++i) {
        const QString text = translated(problems[i].message);
        printRemark(problems[i].severity == Severity::Warning ? Cli::tr("warning: %1").arg(text)
                                                              : Cli::tr("error: %1").arg(text));
    }
    if (problems.size() > mostShown)
        printRemark(Cli::tr("and %1 more").arg(ui::Text::count(problems.size() - mostShown)));
}

Control terminalProgress()
{
    if (isatty(STDERR_FILENO) == 0)
        return {};
    constexpr int millisecondsBetweenUpdates = 250;
    QElapsedTimer timer;
    timer.start();
    return {.onProgress = [timer](double share) mutable {
        if (timer.hasExpired(millisecondsBetweenUpdates)) {
            timer.restart();
            write(stderr, QByteArray::number(std::lround(100 * share)) + "% \r");
        }
    }};
}

} // namespace dynpert::app
