#pragma once

#include <QCoreApplication>

#include <vector>

namespace dynpert::ui {

/// One entry of the help.
struct Topic {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Topic)

public:
    QString name; ///< that of a view is the view's name in the Workspace
    QString title;
    QString text;        ///< plain, with one paragraph to a line
    QStringList related; ///< names
};

/// The overview, and then the views in the window's order.
std::vector<Topic> viewTopics();
std::vector<Topic> termTopics();

} // namespace dynpert::ui
