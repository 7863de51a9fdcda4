#pragma once

#include "ui/document/problem_feed.h"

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

private:
    void refresh();
    const ProblemFeed::Item* problemAt(int row) const;
    void goTo(int row);
    void mend(int row);
    void mendAll();

    Document& m_document;
    ProblemFeed m_feed;
    ProblemDelegate* m_delegate;
    QAction* m_mendAll = nullptr;
    bool m_afterDoubleClick = false;
};

} // namespace dynpert::ui
