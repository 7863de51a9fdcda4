#include "guide_reader.h"

#include "core/io/files.h"
#include "support/ui/input.h"
#include "support/ui/tables.h"
#include "ui/exchange/files/examples.h"

#include <QApplication>
#include <QLabel>
#include <QTest>

namespace dynpert::test {
namespace {

/// The smallest screen that the window is designed for.
constexpr QSize pictureSize(1366, 768);
/// A view lays itself out, and starts its own jobs, a moment after it comes into sight.
constexpr int viewStartMilliseconds = 400;
constexpr int dialogPollMilliseconds = 10;

} // namespace

GuideReader::GuideReader(const QString& page)
    : m_pagePath("guide/" + page + ".md"), m_pageText(QString::fromUtf8(readFile(m_pagePath)))
{
    resize(pictureSize);
    workspace().resetLayout();
    wait();
}

CanvasDriver GuideReader::canvas()
{
    return CanvasDriver(find<ui::NetworkView>("networkView"));
}

void GuideReader::command(const QString& path)
{
    find<QAction>(path).trigger();
    wait();
}

void GuideReader::openExample(const QString& key)
{
    const std::vector<ui::Example> all = ui::examples();
    const auto example = std::ranges::find(all, key, &ui::Example::key);
    if (example == all.end() || !files().openExample(*example))
        throw std::runtime_error("Cannot open the example " + key.toStdString());
    wait();
}

void GuideReader::turnTo(const QString& tabsPath, const QString& title)
{
    clickTab(find<QTabWidget>(tabsPath), title);
    QTest::qWait(viewStartMilliseconds);
    wait();
}

void GuideReader::commandWithAnswer(const QString& path, const QString& answer)
{
    // The dialog runs an event loop of its own, so only a timer can reach it.
    QTimer poll;
    connect(&poll, &QTimer::timeout, &poll, [&] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (!dialog)
            return;
        poll.stop();
        if (!test::takeKeyboard(*dialog))
            qFatal("The dialog did not become active");
        typeText(answer);
        pressKey(Qt::Key_Return);
    });
    poll.start(dialogPollMilliseconds);
    command(path);
}

QString GuideReader::printedTable() const
{
    const QString block = m_pageText.section(QStringLiteral("```"), 1, 1);
    return block.section(u'\n', 1); // the first line names the block's language
}

void GuideReader::expectQuoted(const QString& path)
{
    wait();
    // The page may break a quotation across lines.
    const QString shown = find<QLabel>(path).text().simplified();
    if (shown.isEmpty() || !m_pageText.simplified().contains(shown))
        m_faults.append(QStringLiteral("%1 does not quote what the window says: %2").arg(m_pagePath, shown));
}

void GuideReader::photograph(const QString& name)
{
    photograph(name, *this);
}

void GuideReader::photograph(const QString& name, QWidget& subject)
{
    wait();
    QTest::qWait(viewStartMilliseconds);
    wait();
    const QString path = "images/" + name + ".png";
    if (!subject.grab().save(path))
        throw std::runtime_error("Cannot write " + path.toStdString());
}

} // namespace dynpert::test
