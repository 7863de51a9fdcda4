// Writes the window's help as a page of Markdown, so that the help and the manual have one source.
// With --check it writes nothing, and fails if the page differs from the help.

#include "core/io/files.h"
#include "ui/window/help/topics.h"

#include <QHash>
#include <QRegularExpression>

using namespace dynpert;
using ui::Topic;

namespace {

const char* const helpPageOpening = R"(# Views and terms

<!-- Generated from ui/window/help by `cmake --build build --target help_page`. Edit the topics there. -->

This is the help that F1 opens in the window. It says what each [view](#views) shows, and what each [term](#terms) means.
To learn a task, start from [the guide](../README.md).
)";

/// The anchor that a heading gets: in lower case, without punctuation, and with hyphens for spaces.
QString anchorOfHeading(const QString& heading)
{
    static const QRegularExpression punctuation(QStringLiteral("[^\\w -]"),
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

/// `links` has the Markdown link to each topic, by the topic's name.
QString markdownOfTopic(const Topic& topic, const QHash<QString, QString>& links)
{
    QStringList related;
    for (const QString& name : topic.related)
        related.append(links.value(name));
    QString text = topic.text;
    text.replace(u'*', QStringLiteral("\\*")).replace(u'\n', QStringLiteral("\n\n"));
    return QStringLiteral("\n### %1\n\n%2\n\nSee also: %3\n").arg(topic.title, text, related.join(" · "));
}

QByteArray helpPage()
{
    const std::vector<Topic> views = ui::viewTopics();
    std::vector<Topic> terms = ui::termTopics();
    std::ranges::sort(terms, {}, &Topic::title);

    QHash<QString, QString> links;
    for (const std::vector<Topic>& section : {views, terms}) {
        for (const Topic& topic : section)
            links[topic.name] = QStringLiteral("[%1](#%2)").arg(topic.title, anchorOfHeading(topic.title));
    }

    QString page = QString::fromUtf8(helpPageOpening) + "\n## Views\n";
    for (const Topic& topic : views)
        page += markdownOfTopic(topic, links);
    page += "\n## Terms\n";
    for (const Topic& topic : terms)
        page += markdownOfTopic(topic, links);
    return page.toUtf8();
}

} // namespace

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QStringList arguments = QCoreApplication::arguments().mid(1);
    const bool checksOnly = arguments.removeOne(QStringLiteral("--check"));
    if (arguments.size() != 1) {
        qCritical("Usage: write_help_page [--check] PAGE.md");
        return 2;
    }
    const QString path = arguments.constFirst();
    try {
        if (!checksOnly) {
            writeFile(path, helpPage());
        } else if (readFile(path) != helpPage()) {
            qCritical("%s differs from the window's help. Build the target help_page.", qUtf8Printable(path));
            return 1;
        }
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 1;
    }
    return 0;
}
