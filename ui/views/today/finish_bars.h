#pragma once

#include "ui/widgets/sheets/sheet.h"

#include <QStyledItemDelegate>

#include <array>

namespace dynpert::ui {

/// When one project is due and when it will be done, as times from today.
struct FinishBars {
    using Bar = std::array<double, 3>; ///< P50, P80 and P95

    double due = 0;
    std::optional<Bar> current;
    std::optional<Bar> proposed;
};

/// Paints the FinishBars of a column's cells, all on one scale.
class FinishBarDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// Sets the scale so that the latest time in `column` fills a cell.
    void fitTo(const Sheet& sheet, int column);
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    double m_longest = 1;
};

} // namespace dynpert::ui

Q_DECLARE_METATYPE(dynpert::ui::FinishBars)
