#include "core/io/inflection.h"

#include "core/io/wording.h"

namespace dynpert {

NounForm formAfter(double count)
{
    return count == 1 ? NounForm::Singular : NounForm::Plural;
}

Message inflected(const std::string& typed, NounForm form, std::span<const Noun> known)
{
    const QString word = QString::fromStdString(typed);
    const auto isSpelledLike = [&](const Message& candidate) {
        return word.compare(QString::fromStdString(candidate.english()), Qt::CaseInsensitive) == 0 ||
               word.compare(translated(candidate), Qt::CaseInsensitive) == 0;
    };
    for (const Noun& noun : known) {
        if (isSpelledLike(noun.singular) || isSpelledLike(noun.plural))
            return form == NounForm::Singular ? noun.singular : noun.plural;
    }
    return Message::plain(typed);
}

} // namespace dynpert
