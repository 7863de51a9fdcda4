#include "support/suite.h"
#include "support/ui/input.h"
#include "support/ui/tour.h"
#include "ui/window/language/language.h"
#include "ui/window/run_window.h"

#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QTest>
#include <QToolButton>

using namespace dynpert;
using namespace dynpert::ui;
using namespace dynpert::test;

namespace {

template <typename... Kinds>
bool isOneOf(const QObject* object)
{
    return (qobject_cast<const Kinds*>(object) || ...);
}

/// Not the parts that Qt puts into its own controls, whose work the keys of those controls do.
bool isControl(const QWidget& widget)
{
    const QWidget* parent = widget.parentWidget();
    const auto* area = qobject_cast<const QAbstractScrollArea*>(parent);
    if (isOneOf<QScrollBar, QHeaderView, QScrollArea, QLabel>(&widget) || widget.focusProxy() ||
        isOneOf<QComboBox, QLineEdit, QTabBar, QMenuBar>(parent) || widget.objectName().startsWith("qt_") ||
        widget.inherits("QTableCornerButton") || (area && area->viewport() == &widget))
        return false;
    return widget.focusPolicy() != Qt::NoFocus ||
           isOneOf<QAbstractButton, QAbstractSlider, QAbstractScrollArea, QComboBox, QLineEdit, QTabBar>(
               &widget);
}

/// Qt passes off the value of a list or the current tab as a name, which tells nothing of its purpose.
bool hasName(QWidget& control)
{
    QAccessibleInterface* access = QAccessible::queryAccessibleInterface(&control);
    if (isOneOf<QComboBox, QTabBar>(&control))
        return !control.accessibleName().isEmpty() || !access->relations(QAccessible::Label).isEmpty();
    return std::ranges::any_of(access->text(QAccessible::Name), [](QChar c) { return c.isLetter(); });
}

bool isInAMenu(const QWidget& control)
{
    const auto* button = qobject_cast<const QToolButton*>(&control);
    return button && button->defaultAction() &&
           std::ranges::any_of(button->defaultAction()->associatedObjects(), isOneOf<QMenu>);
}

/// Where Tab leads until it comes round; so a control that keeps the key hides all behind it.
std::set<QWidget*> tabStops(QWidget& window)
{
    if (!takeKeyboard(window))
        return {};
    const auto next = [&] {
        QTest::keyClick(window.focusWidget() ? window.focusWidget() : &window, Qt::Key_Tab);
        return window.focusWidget();
    };
    // A text with links takes one press for each.
    constexpr int mostPresses = 12;
    std::set<QWidget*> stops;
    for (int repeats = 0; repeats < mostPresses;)
        repeats = stops.insert(next()).second ? 0 : repeats + 1;
    return stops;
}

QString placeOf(const QWidget* widget)
{
    QStringList path;
    for (; widget->parentWidget(); widget = widget->parentWidget()) {
        if (path.isEmpty() || !widget->objectName().isEmpty())
            path.prepend(widget->objectName() + u'<' + widget->metaObject()->className() + u'>');
    }
    return path.join(u'/');
}

QStringList sharedMnemonics(const QStringList& texts)
{
    QStringList faults;
    QHash<QKeySequence, QString> taken;
    for (const QString& text : texts) {
        const QKeySequence key = QKeySequence::mnemonic(text);
        if (!key.isEmpty() && taken.contains(key))
            faults.append(taken[key] + " / " + text);
        taken[key] = text;
    }
    return faults;
}

} // namespace

class AccessTest : public QObject {
    Q_OBJECT

    PrivateHome m_home;

private slots:
    void initTestCase() { prepareApplication(); }

    void everyControlHasANameAndATabStop()
    {
        applyLanguage("en");
        WindowDriver window;
        std::set<QString> faults;
        std::set<QString> seen;
        tour(window, [&](QWidget& shown) {
            const std::set<QWidget*> stops = tabStops(shown);
            for (QWidget* widget : shown.findChildren<QWidget*>()) {
                if (!widget->isVisible() || widget->window() != &shown || !isControl(*widget))
                    continue;
                seen.insert(widget->objectName());
                if (!hasName(*widget))
                    faults.insert("No name: " + placeOf(widget));
                if (widget->isEnabled() && !stops.contains(widget) && !isInAMenu(*widget))
                    faults.insert("No tab stop: " + placeOf(widget));
            }
        });
        for (const QString& fault : faults)
            qWarning().noquote() << fault;
        QVERIFY(faults.empty());
        for (const char* name : {"arrivalRate", "completionPlot", "horizon", "helpTopics"})
            QVERIFY2(seen.contains(name), name);
    }

    void mnemonicsAreUniqueInEachMenu()
    {
        for (const QString& code : languages()) {
            applyLanguage(code);
            WindowDriver window;
            QList<QWidget*> holders{window.menuBar()};
            for (QMenu* menu : window.findChildren<QMenu*>())
                holders.append(menu);
            QStringList faults;
            for (const QWidget* holder : holders) {
                QStringList texts;
                for (const QAction* action : holder->actions())
                    texts.append(action->text());
                faults += sharedMnemonics(texts);
            }
            QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join(u'\n')));
        }
    }
};

TEST_SUITE(access_test, AccessTest, QApplication)
#include "access_test.moc"
