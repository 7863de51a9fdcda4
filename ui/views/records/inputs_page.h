#pragma once

#include "core/records/review.h"
#include "ui/document/job.h"

#include <QWidget>

class QCheckBox;
class QPushButton;

namespace dynpert::ui {

class SheetView;

/// The measured inputs beside the entered ones. The user ticks those to take over.
class InputsPage : public QWidget {
    Q_OBJECT

public:
    InputsPage(Document& document, const Job<Review>& review, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    using EntryKey = std::tuple<Input, std::string, std::string>;

    void refresh();
    void tick(int row, bool isTicked);
    void toggle(int row);
    std::vector<MeasuredInput> ticked() const;
    void showTicks();

    Document& m_document;
    const Job<Review>& m_review;
    std::map<EntryKey, bool> m_choices; ///< the user's ticks; other entries are ticked where they differ
    SheetView* m_table;
    QCheckBox* m_all;
    QPushButton* m_takeOver;
};

} // namespace dynpert::ui
