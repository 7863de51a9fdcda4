#pragma once

#include "ui/document/results.h"

#include <QListWidget>

namespace dynpert::ui {

class ProblemDelegate;

/// What is wrong with the project. A click or Enter leads to the place; the row's button or Space mends it.
class ProblemsList : public QListWidget {
    Q_OBJECT

public:
    ProblemsList(Document& document, Results& results, QWidget* parent = nullptr);

    /// Also counts those beyond the rows that are listed.
    int problemCount() const { return static_cast<int>(m_feed.items().size()); }
    /// Where the button of `row` is in the viewport; empty when it has none.
    QRect mendRect(int row) const;

    /// As high as its first few rows, or as one line while it has none, so that the forms get the rest of the
    /// column.
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// `activity`, unless it is empty, has just been selected.
    void placeRequested(const QString& activity, dynpert::Field field);
    void problemsChanged();

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    static void showProblem(QListWidgetItem& line, const ProblemFeed::Item& shown, bool canBeError);
    static void showCountOfRest(QListWidgetItem& line, int count);
    void measureRows();
    const ProblemFeed::Item* problemAt(int row) const;
    void goTo(int row);
    void mend(int row);
    void mendAll();

    Document& m_document;
    const ProblemFeed& m_feed;
    ProblemDelegate* m_delegate;
    QAction* m_mendAll = nullptr;
    int m_wantedHeight = 0;
    bool m_afterDoubleClick = false;
};

} // namespace dynpert::ui
