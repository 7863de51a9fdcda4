#pragma once

#include "ui/document/results.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace dynpert::ui {

class Notice;
class Plot;

/// The distribution of the completion time, for the current allocation and for the proposal.
class CompletionView : public QWidget {
    Q_OBJECT

public:
    CompletionView(Document& document, Results& results, QWidget* parent = nullptr);

private:
    void refresh();

    Document& m_document;
    const Results& m_results;
    Plot* m_plot;
    QCheckBox* m_density;
    QLabel* m_method;
    Notice* m_notice;
    Gesture m_drag = Gesture::None;
};

} // namespace dynpert::ui
