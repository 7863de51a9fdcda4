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
    int rowOf(const QString& name) const;
    void filter(const QString& words);
    void present(int row);

    std::vector<Topic> m_rows; ///< as in the list, where a heading has no name
    QLineEdit* m_search;
    QListWidget* m_list;
    QTextBrowser* m_page;
};

} // namespace dynpert::ui
