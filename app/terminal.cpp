#include "terminal.h"

#include "command.h"
#include "core/io/wording.h"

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

/// Progress leaves the cursor at the start of its line.
void clearProgress()
{
    if (isatty(STDERR_FILENO) != 0)
        write(stderr, "\x1b[K");
}

/// Persian has joiners and accents that take no cell of the terminal.
qsizetype cellsOf(const QString& text)
{
    return std::ranges::count_if(text, [](QChar character) {
        return character.category() != QChar::Other_Format && character.category() != QChar::Mark_NonSpacing;
    });
}

void printRemark(const QString& text)
{
    clearProgress();
    write(stderr, ("dynpert: " + printable(text) + '\n').toLocal8Bit());
}

} // namespace

QString printable(QString text)
{
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control)
            character = character.isSpace() ? QChar::Space : QChar::ReplacementCharacter;
    }
    return text;
}

QString laidOut(const Table& table)
{
    QList<qsizetype> widths;
    for (const QStringList& row : table) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column + 1 < row.size(); ++column)
            widths[column] = std::max(widths[column], cellsOf(row[column]) + 2);
    }
    QString text;
    for (const QStringList& row : table) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            text += printable(row[column]);
            if (column + 1 < row.size())
                text += QString(widths[column] - cellsOf(row[column]), u' ');
        }
        while (text.endsWith(' '))
            text.chop(1);
        text += '\n';
    }
    return text;
}

QString shown(double number)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return std::isnan(number)   ? QStringLiteral("–")
           : std::isinf(number) ? QStringLiteral("∞")
                                : locale.toString(number, 'g', 6);
}

void print(const QString& text)
{
    write(stdout, text.toLocal8Bit());
}

void printJson(const QJsonObject& object)
{
    clearProgress();
    write(stdout, QJsonDocument(object).toJson());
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
        printRemark(Cli::tr("and %1 more").arg(problems.size() - mostShown));
}

Control terminalProgress()
{
    if (isatty(STDERR_FILENO) == 0)
        return {};
    QElapsedTimer timer;
    timer.start();
    return {.onProgress = [timer](double share) mutable {
        if (timer.hasExpired(250)) {
            timer.restart();
            write(stderr, QByteArray::number(std::lround(100 * share)) + "% \r");
        }
    }};
}

} // namespace dynpert::app
