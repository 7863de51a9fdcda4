#include "ui/editor/forms/formula_locale.h"

#include "core/io/persian.h"
#include "ui/widgets/text/number_text.h"

#include <QRegularExpression>

namespace dynpert::ui {
namespace {

/// For each character, whether it stands directly in the arguments of min() or max(), where a comma may
/// separate two of them.
std::vector<bool> inArgumentLists(const QString& text)
{
    std::vector<bool> result;
    std::vector<bool> open{false}; // for each open bracket, whether it starts a list
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] == u'(') {
            const QStringView before = QStringView(text).left(i).trimmed();
            open.push_back(before.endsWith(u"min", Qt::CaseInsensitive) ||
                           before.endsWith(u"max", Qt::CaseInsensitive));
        } else if (text[i] == u')' && open.size() > 1) {
            open.pop_back();
        }
        result.push_back(open.back());
    }
    return result;
}

/// Takes the separators of thousands out of each number that stands outside a list.
QString withoutGroups(QString text)
{
    // Digits in groups, between which stands a point, a comma, an apostrophe, a space or the Persian
    // separator.
    static const QRegularExpression number(
        QStringLiteral(R"((?<![\d.,])\d+(?:[.,'’ \x{a0}\x{202f}\x{66c}]\d+)+)"));
    const std::vector<bool> isInList = inArgumentLists(text);
    qsizetype removed = 0;
    for (const QRegularExpressionMatch& match : number.globalMatch(QString(text))) {
        if (isInList[match.capturedStart()])
            continue;
        const QString plain = NumberText::withoutGroups(match.captured());
        text.replace(match.capturedStart() - removed, match.capturedLength(), plain);
        removed += match.capturedLength() - plain.size();
    }
    return text;
}

bool hasDecimalComma(const QLocale& locale)
{
    return locale.decimalPoint() == u",";
}

} // namespace

QString FormulaLocale::shown(const std::string& stored, const QLocale& locale)
{
    QString text = QString::fromStdString(stored);
    if (!hasDecimalComma(locale))
        return text;
    const std::vector<bool> isInList = inArgumentLists(text);
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i] == u',' && isInList[i])
            text[i] = u';';
        else if (text[i] == u'.')
            text[i] = u',';
    }
    return text;
}

FormulaLocale::Reading FormulaLocale::read(const QString& typed, const QLocale& locale)
{
    constexpr QChar persianDecimalMark = u'\u066b'; // it never separates thousands
    const QString marked = withSlashesAsDecimals(typed);
    QString text = NumberText::westernised(marked).trimmed().replace(u'،', u';').replace(u'؛', u';');
    text = withoutGroups(text);
    const std::vector<bool> isInList = inArgumentLists(text);
    const bool commasMaySeparate = !text.contains(u';');
    // Each point or comma, with the digits before it and after it.
    static const QRegularExpression decimal(QStringLiteral(R"((\d*)([.,])(?=(\d*)))"));
    for (const QRegularExpressionMatch& match : decimal.globalMatch(QString(text))) {
        const qsizetype at = match.capturedStart(2);
        const QString before = match.captured(1);
        const QString after = match.captured(3);
        const QChar mark = text[at];
        const bool separatesArguments =
            mark == u',' && isInList[at] && (commasMaySeparate || after.isEmpty());
        if (separatesArguments) {
            if (hasDecimalComma(locale) && !before.isEmpty() && !after.isEmpty())
                return {{},
                        tr("“%1” may be one number or two. Separate the values with “;”.")
                            .arg(before + mark + after)};
            continue;
        }
        if (mark == u',' && before.isEmpty() && after.isEmpty())
            continue;
        if (!marked.contains(persianDecimalMark) && NumberText::isAmbiguous(before, mark, after, locale))
            return {{}, NumberText::ambiguity(before, mark, after, locale)};
        text[at] = u'.';
    }
    return {text.replace(u';', u',').toStdString(), {}};
}

} // namespace dynpert::ui
