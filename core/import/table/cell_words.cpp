#include "core/import/table/cell_words.h"

#include "core/io/plain_text.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace dynpert::importing {
namespace {

/// Words that are found whatever their case, accents and spaces.
class Vocabulary {
public:
    /// Spaces separate the words.
    explicit Vocabulary(const char* words)
    {
        for (const QString& word : QString::fromUtf8(words).split(u' '))
            m_keys.insert(wordKey(word));
    }

    bool has(const QString& text) const
    {
        constexpr qsizetype longestWord = 30;
        return text.size() <= longestWord && m_keys.contains(wordKey(text));
    }

private:
    QSet<QString> m_keys;
};

} // namespace

bool isPlaceholder(const QString& text)
{
    static const Vocabulary words("none na nil null keine keiner aucun aucune ninguna ninguno nenhuma nenhum "
                                  "nessuna nessuno geen brak tidakada yok нет 无 なし ندارد");
    return std::ranges::all_of(text, [](QChar c) { return QStringView(u"-_/. ").contains(c); }) ||
           (!text.startsWith(u'#') && words.has(text));
}

bool isTotalWord(const QString& text)
{
    static const Vocabulary words(
        "total totals sum subtotal grandtotal projecttotal totalduration totaltime "
        "summe gesamt totale totaal suma razem jumlah toplam итого всего 合计 合計 جمع");
    return words.has(text);
}

bool mentionsTotal(const QString& text)
{
    static const QRegularExpression stem(
        QStringLiteral("total|gesamt|summe|projectduration|projektdauer|итого|合计|جمع"));
    constexpr qsizetype longestLabel = 60;
    return text.size() <= longestLabel && wordKey(text).contains(stem);
}

bool isConjunction(const QString& text)
{
    static const QStringList words = QStringLiteral("y e i ja en og och ve és").split(u' ');
    return words.contains(text);
}

bool isMilestoneWord(const QString& text)
{
    static const Vocabulary words(
        "milestone startmilestone finishmilestone meilenstein jalon hito marco веха "
        "里程碑 نقطهعطف");
    return words.has(text);
}

bool isSummaryWord(const QString& text)
{
    static const Vocabulary words("summary summarytask group subgroup phase project heading sammelvorgang "
                                  "resumen fase خلاصه");
    return words.has(text);
}

bool isEndpointWord(const QString& text)
{
    static const Vocabulary words(
        "start begin end finish projectstart projectend projectfinish anfang ende debut "
        "fin inicio fim شروع پایان");
    return words.has(text);
}

bool isDummyWord(const QString& text)
{
    static const Vocabulary words(
        "dummy dummyactivity scheinvorgang ficticia fictive фиктивная 虚工作 موهومی");
    return words.has(QString(text).removeIf([](QChar c) { return c.isDigit(); }));
}

std::optional<bool> flagIn(const QString& text)
{
    static const Vocabulary yes("yes y true 1 x m ja j wahr oui vrai si sim tak ya evet да 是 بله active");
    static const Vocabulary no(
        "no n false 0 nein falsch non faux nao nee nie tidak hayır нет 否 خیر inactive");
    const QString plain = plainText(text);
    if (plain.contains(u'.') && plain.front().isDigit())
        return std::nullopt;
    if (yes.has(plain) || isMilestoneWord(plain) ||
        (plain.size() == 1 && QStringView(u"✓✔☑◆*").contains(plain[0])))
        return true;
    if (no.has(plain) || plain == u"☐" || plain == u"✗")
        return false;
    return std::nullopt;
}

std::optional<WorkStatus> workStatusIn(const QString& text)
{
    static const Vocabulary done("done complete completed finished closed yes true x ja fertig erledigt "
                                 "abgeschlossen termine terminee completado completada terminado concluido "
                                 "завершено 已完成 انجامشده تکمیلشده");
    static const Vocabulary begun("inprogress started begun ongoing underway doing wip inarbeit laufend "
                                  "inbearbeitung encours encurso enprogreso emandamento вработе 进行中 "
                                  "دردستانجام درحالانجام");
    static const Vocabulary notBegun("notstarted todo open planned pending new future no false nein offen "
                                     "geplant nichtbegonnen afaire pendiente неначато 未开始 شروعنشده");
    if (done.has(text))
        return WorkStatus::Done;
    if (begun.has(text))
        return WorkStatus::Begun;
    return notBegun.has(text) ? std::optional(WorkStatus::NotBegun) : std::nullopt;
}

bool looksLikeId(const QString& text)
{
    static const QRegularExpression code(
        QStringLiteral(R"(^(?:\p{L}{1,2}|\p{L}{0,3}[-_.]?\d[\d.-]*\p{L}?)$)"));
    constexpr qsizetype longestCode = 16;
    return text.size() <= longestCode && code.match(text).hasMatch();
}

bool isEarlierCode(const QString& one, const QString& other)
{
    const bool byLength = !one.contains(u'.') && !other.contains(u'.') && one.size() != other.size();
    return byLength ? one.size() < other.size() : one < other;
}

QStringList codesLeading(const QStringList& names)
{
    static const QRegularExpression form(
        QStringLiteral(R"(^(\p{Lu}\d{0,4}|\d{1,4}(?:\.\d{1,2})?)(?:[.:)] *| +)[^\s\d])"));
    constexpr qsizetype examinedLength = 20;
    QStringList codes;
    for (const QString& name : names) {
        const QString code = form.match(plainText(QStringView(name).left(examinedLength))).captured(1);
        if (code.isEmpty() || (!codes.isEmpty() && !isEarlierCode(codes.back(), code)))
            return {};
        codes.append(code);
    }
    return codes;
}

QString withoutRoundingNoise(const QString& text)
{
    static const QRegularExpression noisy(QStringLiteral(R"(^\d+\.\d*(?:0{6}|9{6})\d{1,5}$)"));
    // Rounding errors show only in the last digits of a double, which has 15 to 17.
    constexpr qsizetype shortestNoisy = 15;
    constexpr qsizetype longestNumber = 25;
    constexpr int meantDigits = 10;
    const bool isNoisy = text.size() >= shortestNoisy && text.size() <= longestNumber && text.contains(noisy);
    return isNoisy ? QString::number(text.toDouble(), 'g', meantDigits) : text;
}

} // namespace dynpert::importing
