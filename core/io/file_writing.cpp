#include "core/io/files.h"
#include "core/model/problem.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QScopeGuard>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace dynpert {
namespace {

using FileStatus = struct stat;

/// While a pipe has no reader or is full, the writer wakes this often to see whether it should stop.
constexpr std::chrono::milliseconds pipeRetryInterval(50);

/// The status of the file that `path` leads to. Empty where there is no such file.
std::optional<FileStatus> statusOf(const QString& path)
{
    FileStatus status{};
    return stat(QFile::encodeName(path).constData(), &status) == 0 ? std::optional(status) : std::nullopt;
}

bool areOneFile(const FileStatus& one, const FileStatus& other)
{
    return one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

bool isStandardOutput(const FileStatus& target)
{
    FileStatus output{};
    return fstat(STDOUT_FILENO, &output) == 0 && areOneFile(output, target);
}

Refusal cannotWrite(const QString& path, const QString& cause)
{
    return Refusal(
        Message::tr("“%1” cannot be written: %2.").arg(path.toStdString()).arg(cause.toStdString()));
}

/// Whether a new file that is renamed to `path` would be the same as `target` in all but its content.
bool canBeReplaced(const QString& path, const FileStatus& target)
{
    const QFileInfo folder(QFileInfo(path).canonicalPath());
    return S_ISREG(target.st_mode) && target.st_nlink == 1 && target.st_uid == geteuid() &&
           target.st_gid == getegid() && folder.isWritable();
}

void replaceInOneStep(const QString& path, const QByteArray& bytes)
{
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() ||
        !file.commit())
        throw cannotWrite(path, file.errorString());
}

/// A write to a pipe that its reader has left raises SIGPIPE, which would end the program. Until the guard
/// ends, this thread gets an error in its place.
auto withoutPipeSignal()
{
    sigset_t pipeSignal;
    sigemptyset(&pipeSignal);
    sigaddset(&pipeSignal, SIGPIPE);
    sigset_t before;
    pthread_sigmask(SIG_BLOCK, &pipeSignal, &before);
    return qScopeGuard([pipeSignal, before] {
        const timespec noWait{};
        sigtimedwait(&pipeSignal, nullptr, &noWait);
        pthread_sigmask(SIG_SETMASK, &before, nullptr);
    });
}

void writeAll(int descriptor, const QString& path, QByteArrayView rest, const Control& control)
{
    const auto restoreSignal = withoutPipeSignal();
    while (!rest.isEmpty()) {
        if (const ssize_t written = write(descriptor, rest.data(), rest.size()); written >= 0) {
            rest = rest.sliced(written);
        } else if (errno == EAGAIN) {
            control.checkpoint();
            pollfd room{descriptor, POLLOUT, 0};
            poll(&room, 1, static_cast<int>(pipeRetryInterval.count()));
        } else if (errno != EINTR) {
            throw cannotWrite(path, qt_error_string());
        }
    }
}

int openForWriting(const QString& path, const FileStatus& target, const Control& control)
{
    while (true) {
        const int descriptor =
            open(QFile::encodeName(path).constData(), O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
        if (descriptor >= 0)
            return descriptor;
        const bool awaitsReader = errno == ENXIO && S_ISFIFO(target.st_mode);
        if (!awaitsReader)
            throw cannotWrite(path, qt_error_string());
        control.checkpoint();
        std::this_thread::sleep_for(pipeRetryInterval);
    }
}

/// Writes the part that lies beyond the file's present end first. On a full disk that fails, and is taken
/// back, before any of the old content is lost.
void overwrite(int descriptor, const QString& path, const QByteArray& bytes, off_t oldSize)
{
    const auto writeAt = [&](off_t place, QByteArrayView part) {
        if (lseek(descriptor, place, SEEK_SET) < 0)
            throw cannotWrite(path, qt_error_string());
        writeAll(descriptor, path, part, {});
    };
    const off_t overlap = std::min<off_t>(oldSize, bytes.size());
    auto takeBack = qScopeGuard([&] { std::ignore = ftruncate(descriptor, oldSize); });
    writeAt(overlap, QByteArrayView(bytes).sliced(overlap));
    takeBack.dismiss();
    writeAt(0, QByteArrayView(bytes).first(overlap));
    if (ftruncate(descriptor, bytes.size()) != 0 || fsync(descriptor) != 0)
        throw cannotWrite(path, qt_error_string());
}

} // namespace

bool isSameFile(const QString& one, const QString& other)
{
    const std::optional<FileStatus> first = statusOf(one);
    const std::optional<FileStatus> second = statusOf(other);
    return first && second && areOneFile(*first, *second);
}

void checkWritable(const QString& path)
{
    const std::optional<FileStatus> target = statusOf(path);
    if (!target || isStandardOutput(*target))
        return;
    if (S_ISDIR(target->st_mode))
        throw Refusal(Message::tr("“%1” is a folder, not a file.").arg(path.toStdString()));
    // By its permissions too, since the administrator may write to any file.
    if (!QFileInfo(path).isWritable() || (target->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0)
        throw Refusal(Message::tr("“%1” is read-only.").arg(path.toStdString()));
}

void writeFile(const QString& path, const QByteArray& bytes, const Control& control)
{
    checkWritable(path);
    const std::optional<FileStatus> target = statusOf(path);
    if (target && isStandardOutput(*target)) {
        writeAll(STDOUT_FILENO, path, bytes, control);
        return;
    }
    if (!target || canBeReplaced(path, *target)) {
        replaceInOneStep(path, bytes);
        return;
    }
    const int descriptor = openForWriting(path, *target, control);
    const auto closing = qScopeGuard([descriptor] { close(descriptor); });
    if (S_ISREG(target->st_mode))
        overwrite(descriptor, path, bytes, target->st_size);
    else
        writeAll(descriptor, path, bytes, control);
}

} // namespace dynpert
