#include "core/import/xml.h"

#include "core/import/text.h"

#include <algorithm>

namespace dynpert::importing {

namespace {

Refusal documentTypeRefusal()
{
    return Refusal(Message::tr("It declares a document type, as web pages do and plans do not."));
}

} // namespace

QString xmlRootName(QStringView text)
{
    // Skips the declaration, other processing instructions, and comments.
    text = text.trimmed();
    while (text.startsWith(u"<?") || text.startsWith(u"<!--")) {
        const bool isComment = text.startsWith(u"<!--");
        const QStringView opening = isComment ? QStringView(u"<!--") : QStringView(u"<?");
        const QStringView closing = isComment ? QStringView(u"-->") : QStringView(u"?>");
        const qsizetype end = text.indexOf(closing, opening.size());
        if (end < 0)
            return {};
        text = text.mid(end + closing.size()).trimmed();
    }
    if (!text.startsWith(u'<'))
        return {};
    const auto* end =
        std::ranges::find_if(text, [](QChar c) { return c.isSpace() || c == u'>' || c == u'/'; });
    const QStringView name(text.begin() + 1, end);
    return name.startsWith(u'!') ? QStringLiteral("!DOCTYPE") : name.mid(name.indexOf(u':') + 1).toString();
}

XmlReader::XmlReader(const QString& text) : m_reader(text.trimmed())
{
    const QString root = xmlRootName(text);
    if (root.isEmpty())
        throw Refusal(Message::tr("It is not XML: it does not begin with an element."));
    if (root == u"!DOCTYPE")
        throw documentTypeRefusal();
    findRoot();
}

XmlReader::XmlReader(const QByteArray& bytes)
{
    m_bytes.setData(bytes);
    m_bytes.open(QIODevice::ReadOnly);
    m_reader.setDevice(&m_bytes);
    findRoot();
}

void XmlReader::findRoot()
{
    while (!m_reader.atEnd() && m_reader.readNext() != QXmlStreamReader::StartElement) {
        if (m_reader.isDTD())
            throw documentTypeRefusal();
    }
    check();
}

double XmlReader::shareRead() const
{
    return static_cast<double>(m_bytes.pos()) / static_cast<double>(m_bytes.size());
}

void XmlReader::children(const std::function<void()>& visit)
{
    constexpr int deepest = 200; // each level takes stack
    ++m_depth;
    if (m_depth > deepest)
        throw refusal(Message::tr("elements are nested more than %1 deep.").arg(deepest));
    while (!m_isStopped && m_reader.readNextStartElement()) {
        visit();
        if (!m_isStopped && m_reader.isStartElement())
            m_reader.skipCurrentElement();
    }
    --m_depth;
    check();
}

void XmlReader::finish()
{
    while (!m_reader.atEnd())
        m_reader.readNext();
    check();
}

QString XmlReader::attribute(const char* name) const
{
    for (const QXmlStreamAttribute& attribute : m_reader.attributes()) {
        if (attribute.name() == QLatin1String(name))
            return attribute.value().toString();
    }
    return {};
}

QString XmlReader::text()
{
    QString content = m_reader.readElementText(QXmlStreamReader::SkipChildElements);
    check();
    return content;
}

double XmlReader::number(const QString& value, const QString& what) const
{
    if (const std::optional<double> read = machineNumber(value))
        return *read;
    throw refusal(
        Message::tr("%1 is “%2”, which is not a number.").arg(shortened(what)).arg(shortened(value)));
}

double XmlReader::number()
{
    const QString element = m_reader.name().toString();
    return number(text(), element);
}

bool XmlReader::flag()
{
    return isXmlTrue(text());
}

Refusal XmlReader::refusal(const Message& message) const
{
    return refusalAtLine(m_reader.lineNumber(), message);
}

void XmlReader::check() const
{
    if (m_reader.error() == QXmlStreamReader::PrematureEndOfDocumentError)
        throw refusal(Message::tr("the XML stops before its end. The file is cut short."));
    constexpr qsizetype longestCause = 200; // Qt's message may quote the file
    if (m_reader.hasError())
        throw refusal(Message::tr("the XML is broken. %1")
                          .arg(m_reader.errorString().left(longestCause).toStdString()));
}

bool isXmlTrue(QStringView value)
{
    return value.trimmed() == u"1" || value.trimmed().compare(u"true", Qt::CaseInsensitive) == 0;
}

} // namespace dynpert::importing
