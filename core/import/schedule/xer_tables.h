#pragma once

#include <QString>

#include <map>
#include <optional>
#include <vector>

namespace dynpert::importing {

/// A %R line of a Primavera file, with the %F line that names its fields. Both keep their tag as field 0.
struct XerRecord {
    qint64 line = 0;
    QStringView names;
    QStringView values; ///< it runs over several lines where a field holds a line break

    /// Empty for a field that the record lacks.
    QString operator[](const char* field) const;
    /// Both throw a Refusal that names the line and the field.
    QString required(const char* field) const;
    /// Numbers are written with the decimal mark of the project's currency.
    double number(const char* field, std::optional<double> whenEmpty = {}) const;
};

using XerTables = std::map<QString, std::vector<XerRecord>>;

/// The tables that an import reads, by name. They refer to `text`. Throws a Refusal for a broken file.
XerTables readXerTables(const QString& text);

} // namespace dynpert::importing
