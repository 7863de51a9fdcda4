#pragma once

#include <QStyledItemDelegate>

class QAbstractItemView;

namespace dynpert::ui {

/// Paints a row of the problems list: its mark, its wrapped text, and under that a button for its mend.
class ProblemDelegate : public QStyledItemDelegate {
public:
    enum Role {
        IsError = Qt::UserRole, ///< unset in the last row, which only counts further problems
        IsCurrent,
        MendLabel, ///< empty where there is no mend
    };

    explicit ProblemDelegate(QAbstractItemView* view);

    /// In the viewport; empty when the row has no mend.
    QRect mendRect(const QModelIndex& index) const;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;

private:
    struct Parts {
        QRect mark;
        QRect text;
        QRect mend;
    };
    Parts partsOf(const QModelIndex& index, int top) const;

    QAbstractItemView* m_view;
};

} // namespace dynpert::ui
