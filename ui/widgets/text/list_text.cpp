#include "ui/widgets/text/list_text.h"

#include "core/io/wording.h"
#include "ui/widgets/text/text.h"

#include <QGuiApplication>

namespace dynpert::ui {
namespace {

/// Keeps "A → B" in that order within right-to-left text, where the arrow would else point from B to A.
QString inReadingOrder(const QString& place)
{
    constexpr QChar leftToRightMark(0x200e);
    const QString arrow = QStringLiteral(" → ");
    if (!place.contains(arrow) || !QGuiApplication::isRightToLeft())
        return place;
    return Text::leftToRight(QString(place).replace(arrow, leftToRightMark + arrow + leftToRightMark));
}

QString bulleted(const QString& items)
{
    const QString opening =
        QStringLiteral(R"(<ul dir="%1" style="-qt-list-indent: 0; margin: 0 16px 12px 16px">)");
    return opening.arg(QGuiApplication::isRightToLeft() ? "rtl" : "ltr") + items + "</ul>";
}

} // namespace

QString ListText::names(const std::vector<std::string>& names, std::size_t most)
{
    constexpr int longestName = 200;
    QStringList listed;
    for (std::size_t i = 0; i < std::min(most, names.size()); ++i)
        listed.append(inReadingOrder(QString::fromStdString(names[i]).left(longestName)));
    if (names.size() > most)
        listed.append(tr("and %L1 more").arg(names.size() - most));
    return listed.join(tr("; "));
}

QString ListText::path(const QStringList& names)
{
    return inReadingOrder(names.join(QStringLiteral(" → ")));
}

QString ListText::html(const Notes& notes)
{
    constexpr std::size_t mostPlaces = 40;
    QString items;
    for (const Note& note : notes.all()) {
        items += "<li>" + translated(note.text).toHtmlEscaped();
        if (!note.places.empty())
            items += "<br><i>" + names(note.places, mostPlaces).toHtmlEscaped() + "</i>";
        items += "</li>";
    }
    return bulleted(items);
}

QString ListText::html(const Problems& problems)
{
    constexpr std::size_t mostProblems = 50;
    QString items;
    for (std::size_t i = 0; i < std::min(mostProblems, problems.size()); ++i)
        items += "<li>" + translated(problems[i].message).toHtmlEscaped() + "</li>";
    return bulleted(items);
}

} // namespace dynpert::ui
