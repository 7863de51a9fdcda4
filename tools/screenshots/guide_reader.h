#pragma once

#include "support/ui/canvas_driver.h"
#include "support/ui/window_driver.h"

namespace dynpert::test {

/// A window in which one page of the guide is followed. The current folder must be docs/.
/// Paths are of object names, as in WindowDriver::find(). Every failure throws.
class GuideReader : public WindowDriver {
public:
    /// `page` is the stem of a file in guide/.
    explicit GuideReader(const QString& page);

    CanvasDriver canvas();
    /// Runs the command of a menu, and waits for the results.
    void command(const QString& path);
    void openExample(const QString& key);
    /// Clicks the tab that reads `title`, and waits for the results.
    void turnTo(const QString& tabsPath, const QString& title);
    /// Runs a command that asks for one value in a modal dialog, and types that value.
    void commandWithAnswer(const QString& path, const QString& answer);

    /// The text of the page's first fenced block.
    QString printedTable() const;
    /// Notes a fault unless the page quotes the label at `path` word for word.
    void expectQuoted(const QString& path);
    /// What expectQuoted() has missed, one sentence for each label.
    const QStringList& faults() const { return m_faults; }

    /// Writes images/`name`.png, of the whole window or of one widget, once all results are there.
    void photograph(const QString& name);
    void photograph(const QString& name, QWidget& subject);

private:
    QString m_pagePath;
    QString m_pageText;
    QStringList m_faults;
};

} // namespace dynpert::test
