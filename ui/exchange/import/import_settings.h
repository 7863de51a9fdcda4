#pragma once

#include "core/import/draft.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace dynpert::ui {

class NumberBox;

/// What an import needs that is in no file: the model, the cv of fixed durations, and the arrival rate.
class ImportSettings : public QWidget {
    Q_OBJECT

public:
    explicit ImportSettings(QWidget* parent = nullptr);

    /// Clears the cv and the rate for a new file. The model stays as it was last chosen.
    void reset();
    /// Shows the draft's cv and suggested rate, where the user has typed none. Returns whether it is the
    /// file's first draft.
    bool follow(const importing::ProjectDraft& draft);
    /// Puts the cursor into the box of the rate.
    void askForRate();

    importing::DraftOptions options() const;
    double arrivalRate() const;
    /// False while a box holds text that is no acceptable number.
    bool isValid() const;

signals:
    void optionsEdited();
    void rateEdited();
    /// Any keystroke, which may have changed isValid().
    void typed();

private:
    TimeModel timeModel() const;

    QComboBox* m_model;
    QWidget* m_cvPart;
    NumberBox* m_cv;
    QWidget* m_ratePart;
    NumberBox* m_rate;
    QLabel* m_rateUnit;
    bool m_cvIsTyped = false;
    bool m_rateIsTyped = false;
};

} // namespace dynpert::ui
