#include "ui/window/language/language_menu.h"

#include "ui/window/language/language.h"

#include <QActionGroup>
#include <QLocale>
#include <QSettings>

namespace dynpert::ui {
namespace {

constexpr const char* languageKey = "window/language";

} // namespace

LanguageMenu::LanguageMenu(QWidget* parent) : QMenu(tr("&Language"), parent)
{
    auto* choices = new QActionGroup(this);
    const auto offer = [&](const QString& code, const QString& text) {
        QAction* action = choices->addAction(addAction(text, [code] {
            QSettings().setValue(languageKey, code);
            applyLanguage(code);
        }));
        action->setObjectName("language-" + (code.isEmpty() ? "system" : code));
        action->setCheckable(true);
        action->setChecked(code == chosen());
    };
    offer({}, tr("Follow the &System"));
    // Each in its own words, for those who cannot read the present ones. Qt would say "American English".
    for (const QString& code : languages())
        offer(code, code == u"en" ? "English" : QLocale(code).nativeLanguageName());
    addSeparator();
    addAction(tr("Translated by a language model"))->setEnabled(false);
}

QString LanguageMenu::chosen()
{
    const QString code = QSettings().value(languageKey).toString();
    return languages().contains(code) ? code : QString();
}

} // namespace dynpert::ui
