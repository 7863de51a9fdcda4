#pragma once

#include "core/model/problem.h"

#include <QBuffer>
#include <QXmlStreamReader>

namespace dynpert::importing {

/// The name of the root element, without a prefix; "!DOCTYPE" where a document type comes first.
QString xmlRootName(QStringView text);

/// Walks an XML document from its root element down. Throws a Refusal that names the line for whatever is not
/// well-formed. It refuses a document type, which no imported format has, so no entity is ever expanded.
class XmlReader {
public:
    explicit XmlReader(const QString& text);
    /// For a large document, which is decoded piece by piece.
    explicit XmlReader(const QByteArray& bytes);

    /// Calls `visit` at each child of the current element, and skips those that it does not read.
    void children(const std::function<void()>& visit);
    /// Makes all calls of children() return, with the rest unread.
    void stop() { m_isStopped = true; }
    /// The share of the document that has been read. Only for a document that was given as bytes.
    double shareRead() const;
    /// Checks that nothing but comments follows the root element.
    void finish();

    bool is(const char* name) const { return m_reader.name() == QLatin1String(name); }
    QString attribute(const char* name) const;
    /// Reads the current element to its end.
    QString text();
    /// `value` as a number. `what` names its element or attribute in a Refusal.
    double number(const QString& value, const QString& what) const;
    /// These two read the current element to its end, as a number or as true or false.
    double number();
    bool flag();

    Refusal refusal(const Message& message) const;

private:
    void findRoot();
    void check() const;

    QBuffer m_bytes;
    QXmlStreamReader m_reader;
    bool m_isStopped = false;
    int m_depth = 0;
};

bool isXmlTrue(QStringView value);

} // namespace dynpert::importing
