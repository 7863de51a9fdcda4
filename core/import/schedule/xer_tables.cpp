#include "core/import/schedule/xer_tables.h"

#include "core/import/imported_schedule.h"
#include "core/import/text.h"

#include <QStringTokenizer>

namespace dynpert::importing {
namespace {

/// "%T", "%F", "%R" or "%E"; empty for a line that has no tag.
QStringView tagOf(QStringView line)
{
    const QStringView text = line.trimmed();
    const bool isTagged = text.size() >= 2 && text[0] == u'%' && QStringView(u"TFRE").contains(text[1]) &&
                          (text.size() == 2 || text[2].isSpace());
    return isTagged ? text.left(2) : QStringView();
}

} // namespace

QString XerRecord::operator[](const char* field) const
{
    const auto cells = values.tokenize(u'\t');
    auto value = cells.begin();
    for (const QStringView name : names.tokenize(u'\t')) {
        if (value == cells.end())
            break;
        if (name.trimmed().compare(QLatin1String(field), Qt::CaseInsensitive) == 0)
            return value->trimmed().toString();
        ++value;
    }
    return {};
}

QString XerRecord::required(const char* field) const
{
    QString value = (*this)[field];
    if (value.isEmpty())
        throw refusalAtLine(line, Message::tr("%1 is missing.").arg(field));
    return value;
}

double XerRecord::number(const char* field, std::optional<double> whenEmpty) const
{
    const QString value = whenEmpty ? (*this)[field] : required(field);
    if (const std::optional<double> read = value.isEmpty() ? whenEmpty : machineNumber(value))
        return *read;
    throw refusalAtLine(line,
                        Message::tr("%1 is “%2”, which is not a number.").arg(field).arg(shortened(value)));
}

XerTables readXerTables(const QString& text)
{
    if (!QStringView(text).trimmed().startsWith(u"ERMHDR"))
        throw Refusal(Message::tr("It is not a Primavera file: it does not begin with ERMHDR."));
    XerTables tables;
    for (const char* name : {"PROJECT", "CALENDAR", "TASK", "TASKPRED", "RSRC", "RSRCRATE", "TASKRSRC"})
        tables[QLatin1String(name)] = {};
    auto table = tables.end();
    QStringView names;
    qsizetype fields = 0;
    // A field may hold a line break. These many fields of the last record may still come on a line without a
    // tag. Below 0, no line may continue a record.
    qsizetype fieldsToCome = -1;
    qint64 number = 0;
    for (const QStringView line : QStringView(text).tokenize(u'\n')) {
        ++number;
        const QStringView tag = tagOf(line);
        if (tag == u"%E")
            return tables;
        if (tag == u"%T") {
            table = tables.find(line.trimmed().mid(2).trimmed().toString().toUpper());
            names = {};
            fieldsToCome = -1;
        } else if (table == tables.end() || (line.trimmed().isEmpty() && !line.contains(u'\t'))) {
            continue;
        } else if (tag == u"%F") {
            names = line;
            fields = names.count(u'\t');
        } else if (tag == u"%R" && !names.isEmpty()) {
            if (table->second.size() == importLimits::links)
                throw tooManyLinks();
            table->second.push_back({number, names, line});
            fieldsToCome = fields - line.count(u'\t');
        } else if (tag.isEmpty() && line.count(u'\t') <= fieldsToCome) {
            QStringView& values = table->second.back().values;
            values = QStringView(values.begin(), line.end());
            fieldsToCome -= line.count(u'\t');
        } else if ((table->first == u"TASK" || table->first == u"TASKPRED") && !line.trimmed().isEmpty()) {
            throw refusalAtLine(
                number, Message::tr("a row of the table %1 is broken.").arg(table->first.toStdString()));
        }
    }
    throw Refusal(Message::tr("It does not end with %E. The file is cut short."));
}

} // namespace dynpert::importing
