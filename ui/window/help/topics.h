#pragma once

#include <QCoreApplication>

#include <vector>

namespace dynpert::ui {

/// One entry of the help. docs/reference/views-and-terms.md is generated from these entries, by the target
/// help_page.
struct Topic {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::Topic)

public:
    QString name; ///< never shown; a view's topic has the view's name in the Workspace
    QString title;
    QString text;        ///< plain text, with one paragraph to a line
    QStringList related; ///< the names of the topics under "See also"
};

/// The overview, and then the views in the window's order.
std::vector<Topic> viewTopics();
/// In no particular order.
std::vector<Topic> termTopics();

} // namespace dynpert::ui
