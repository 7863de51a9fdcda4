#pragma once

#include "ui/document/results.h"
#include "ui/widgets/text/number_text.h"

#include <QWidget>

#include <map>

class QComboBox;
class QLabel;
class QToolButton;

namespace dynpert::ui {

class FormGrid;
class NumberBox;
class TextBox;
class TrailingLabel;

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
        const char* key; ///< for objectName()
        QString name;
        QString help;
    };
    /// A row that is shown under “More”.
    struct OptionalRow {
        QLabel* label;
        /// If there is such a test, the row is also shown while it says that the project uses the setting.
        std::function<bool(const Project&)> isUsed;
    };

    template <typename Number>
    NumberBox* numberBox(Field field, Number Project::*member, const NumberRule& rule,
                         const Wording& wording);
    TextBox* textBox(const std::function<std::string&(Project&)>& member, const Wording& wording);
    QComboBox* choiceBox(const QStringList& choices, const std::function<void(Project&, int)>& choose,
                         const Wording& wording);
    void addMainRows();
    void addUnitsRow();
    void addQueueRows();
    void addTableButtons();
    void addOptimiserRows();
    void scrollToOptionalRows();
    void showOptionalRows();
    void showUnits();
    void refresh();
    void markProblems();

    Document& m_document;
    const ProblemFeed& m_feed;
    FormGrid* m_grid;
    std::map<Field, NumberBox*> m_numbers;
    TextBox* m_name = nullptr;
    TextBox* m_timeUnit = nullptr;
    TextBox* m_costUnit = nullptr;
    TextBox* m_resource = nullptr;
    QComboBox* m_rule = nullptr;
    std::vector<OptionalRow> m_optionalRows;
    QComboBox* m_mode = nullptr;
    QComboBox* m_stationModel = nullptr;
    TrailingLabel* m_rateUnit = nullptr;
    TrailingLabel* m_deadlineUnit = nullptr;
    TrailingLabel* m_budgetUnit = nullptr;
    QToolButton* m_more = nullptr;
};

} // namespace dynpert::ui
