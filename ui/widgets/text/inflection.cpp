#include "ui/widgets/text/inflection.h"

#include <QCoreApplication>

namespace dynpert::ui {

QString inflect(const QString& typed, bool isPlural, std::span<const Noun> known, const char* context)
{
    for (const Noun& noun : known) {
        for (const char* word : {noun.singular, noun.plural}) {
            if (typed.compare(QLatin1String(word), Qt::CaseInsensitive) == 0 ||
                typed.compare(QCoreApplication::translate(context, word), Qt::CaseInsensitive) == 0)
                return QCoreApplication::translate(context, isPlural ? noun.plural : noun.singular);
        }
    }
    return typed;
}

} // namespace dynpert::ui
