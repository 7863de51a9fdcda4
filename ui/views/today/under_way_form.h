#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace dynpert::ui {

class NumberBox;
class TextBox;

/// A row of fields for the document's marked project: its name, kind and age, and its stage at one activity.
/// It does by keyboard what a click on the canvas does.
class UnderWayForm : public QWidget {
    Q_OBJECT

public:
    explicit UnderWayForm(Document& document, QWidget* parent = nullptr);

    void editName();

private:
    void layOutFields();
    void edit(const QString& text, bool isContinued, const std::function<void(ProjectUnderWay&)>& change);
    void listChoices();
    void showMarkedProject();
    void refresh();
    std::string shownActivity() const;

    Document& m_document;
    Gesture m_gesture = Gesture::None;
    TextBox* m_name;
    QComboBox* m_kind;
    QLabel* m_ageLabel;
    NumberBox* m_age;
    QComboBox* m_activity;
    QComboBox* m_stage;
    NumberBox* m_spent;
};

} // namespace dynpert::ui
