#pragma once

#include "ui/document/results.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace dynpert::ui {

class Notice;
class Plot;
class ModelComparison;

/// The distribution of the completion time, for the current allocation and for the proposal.
class CompletionView : public QWidget {
    Q_OBJECT

public:
    CompletionView(Document& document, Results& results, QWidget* parent = nullptr);

    /// Draws the other model's curve too, with the verdict and the controls under the plot.
    void addComparison(ModelComparison& comparison);

private:
    void follow(const JobBase& job);
    /// Empty for all kinds.
    std::string shownKind() const;
    /// `isInterim` says that a newer result is on its way; see Plot::setInterimChart().
    void refresh(bool isInterim = false);

    Document& m_document;
    const Results& m_results;
    const ModelComparison* m_comparison = nullptr;
    Plot* m_plot;
    QCheckBox* m_density;
    QLabel* m_method;
    Notice* m_notice;
    Gesture m_deadlineDrag = Gesture::None;
};

} // namespace dynpert::ui
