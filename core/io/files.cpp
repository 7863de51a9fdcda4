#include "core/io/files.h"

#include "core/model/problem.h"

#include <QFile>
#include <QFileInfo>

namespace dynpert {

QByteArray readFile(const QString& path, std::size_t mostBytes)
{
    const std::string name = path.toStdString();
    if (QFileInfo(path).isDir())
        throw Refusal(Message::tr("“%1” is a folder, not a file.").arg(name));
    QFile file(path);
    const auto failure = [&] {
        return Refusal(
            Message::tr("“%1” cannot be read: %2.").arg(name).arg(file.errorString().toStdString()));
    };
    if (!file.open(QIODevice::ReadOnly))
        throw failure();
    // A pipe has no size to ask for, so count while reading.
    const auto limit = static_cast<qint64>(mostBytes);
    constexpr qint64 bytesAtOnce = 1 << 20;
    QByteArray bytes;
    if (file.size() <= limit)
        bytes.reserve(file.size());
    while (file.size() <= limit && bytes.size() <= limit) {
        const QByteArray more = file.read(bytesAtOnce);
        if (file.error() != QFile::NoError)
            throw failure();
        if (more.isEmpty())
            return bytes;
        bytes += more;
    }
    throw Refusal(
        Message::tr("“%1” is larger than the limit of %2 MB.").arg(name).arg(inMegabytes(mostBytes)));
}

} // namespace dynpert
