#pragma once

#include "ui/window/help/topics.h"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QTextBrowser;

namespace dynpert::ui {

/// The help, in a window that can stay open beside the work.
class HelpWindow : public QDialog {
    Q_OBJECT

public:
    explicit HelpWindow(QWidget* parent);

    /// Turns to the topic of that name, or to the overview when there is none.
    void showTopic(const QString& name);

private:
    void addSection(const QString& heading, const std::vector<Topic>& topics);
    /// The row of the topic of that name, or of the overview when there is none.
    int rowOf(const QString& name) const;
    /// Hides the topics that lack `words`, and turns to the first that has them, preferring one with them in
    /// its title.
    void filter(const QString& words);
    void showRow(int row);

    std::vector<Topic> m_rows; ///< one for each row of the list; a heading's is empty
    QLineEdit* m_search;
    QListWidget* m_list;
    QTextBrowser* m_page;
};

} // namespace dynpert::ui
