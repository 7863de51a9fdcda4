#include "ui/window/language/language.h"

#include <QDir>
#include <QGuiApplication>
#include <QLibraryInfo>
#include <QRegularExpression>
#include <QTranslator>

namespace dynpert::ui {
namespace {

constexpr const char* catalogueFolder = ":/translations";
constexpr QChar beginIsolate(0x2068);
constexpr QChar endIsolate(0x2069);
constexpr QChar rightToLeftMark(0x200f);

/// Keeps each argument of a right-to-left sentence in its own direction, so that "2x + 1", "3→4" and
/// "(1,4*,6)" are not reordered by the words around them.
class IsolatingTranslator final : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* context, const char* source, const char* comment, int count) const override
    {
        QString text = QTranslator::translate(context, source, comment, count);
        const auto runsLeftward = [](QChar letter) {
            return letter.direction() == QChar::DirR || letter.direction() == QChar::DirAL;
        };
        if (std::ranges::none_of(std::as_const(text), runsLeftward))
            return text;
        static const QRegularExpression argument(QStringLiteral("([±≈+]?%(?:[1-9]|L?n)٪?)"));
        text.replace(argument, beginIsolate + QStringLiteral("\\1") + endIsolate);
        // A paragraph takes its direction from its first letter, which may be a symbol's or an argument's.
        return runsLeftward(text.front()) ? text : rightToLeftMark + text;
    }
};

void installCatalogues(const QString& code, QTranslator* ours)
{
    QCoreApplication* application = QCoreApplication::instance();
    const QString name = QStringLiteral("catalogue");
    qDeleteAll(application->findChildren<QTranslator*>(name, Qt::FindDirectChildrenOnly));
    const auto install = [&](QTranslator* translator, const QString& file, const QString& folder) {
        translator->setParent(application);
        translator->setObjectName(name);
        if (translator->load(file, folder))
            QCoreApplication::installTranslator(translator);
    };
    install(new QTranslator, "qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install(ours, "dynpert_" + code, catalogueFolder);
}

} // namespace

QStringList languages()
{
    QStringList codes{"en"};
    for (const QFileInfo& file : QDir(catalogueFolder).entryInfoList())
        codes.append(file.baseName().section(u'_', 1));
    codes.removeDuplicates();
    return codes;
}

QString systemLanguage()
{
    const QStringList spoken = languages();
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        if (QString code = QLocale::languageToCode(QLocale(wanted).language()); spoken.contains(code))
            return code;
    }
    return spoken.front();
}

void translateCommands()
{
    // A terminal orders its text itself, if at all; but an export lays it out as the window does.
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()))
        applyLanguage({});
    else
        installCatalogues(systemLanguage(), new QTranslator);
}

void applyLanguage(const QString& code)
{
    const QString spoken = languages().contains(code) ? code : systemLanguage();
    // The system knows the region too: Swiss German has a decimal point.
    const bool keepsSystem = spoken != code || QLocale::system().language() == QLocale(code).language();
    QLocale::setDefault(keepsSystem ? QLocale::system() : QLocale(code));
    installCatalogues(spoken, new IsolatingTranslator);
    QGuiApplication::setLayoutDirection(QLocale(spoken).textDirection());
}

} // namespace dynpert::ui
