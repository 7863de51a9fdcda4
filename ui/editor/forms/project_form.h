#pragma once

#include "ui/widgets/text/number_text.h"
#include "ui/document/problem_feed.h"

#include <QWidget>

#include <map>

class QComboBox;
class QLabel;
class QToolButton;

namespace dynpert::ui {

class FormGrid;
class NumberBox;
class TextBox;

/// Edits the entries of the project as a whole.
class ProjectForm : public QWidget {
    Q_OBJECT

public:
    ProjectForm(Document& document, Results& results, QWidget* parent = nullptr);

    /// Gives `field` the focus, if it is one of this form's.
    void showPlace(const QString& activity, dynpert::Field field);

signals:
    void teamsRequested();
    void kindsRequested();

private:
    struct Wording {
        const char* key;
        QString name;
        QString help;
    };
    template <typename Number>
    NumberBox* numberBox(Field field, Number Project::*member, const NumberRule& rule,
                         const Wording& wording);
    TextBox* textBox(const std::function<std::string&(Project&)>& member, const Wording& wording);
    QComboBox* choiceBox(const QStringList& choices, const std::function<void(Project&, int)>& choose,
                         const Wording& wording);
    void addMainRows();
    void addTuckedRows();
    void addQueueRows();
    void showTuckedRows();
    void refresh();
    void markProblems();

    Document& m_document;
    ProblemFeed m_feed;
    FormGrid* m_grid;
    std::map<Field, NumberBox*> m_numbers;
    TextBox* m_name = nullptr;
    TextBox* m_timeUnit = nullptr;
    TextBox* m_costUnit = nullptr;
    TextBox* m_resource = nullptr;
    QComboBox* m_rule = nullptr;
    /// Each is shown under “More”, and whenever its test says that the project uses it.
    std::vector<std::pair<QLabel*, std::function<bool(const Project&)>>> m_tucked;
    QComboBox* m_mode = nullptr;
    QComboBox* m_stationModel = nullptr;
    QLabel* m_rateUnit = nullptr;
    QLabel* m_deadlineUnit = nullptr;
    QLabel* m_budgetUnit = nullptr;
    QToolButton* m_more = nullptr;
};

} // namespace dynpert::ui
