#include "ui/window/flat_style.h"

#include "ui/widgets/text/text.h"
#include "ui/widgets/theme/icons.h"

#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QTabBar>

namespace dynpert::ui {
namespace {

QColor shadeOf(const QPalette& palette, double share)
{
    return blend(palette.color(QPalette::Window), palette.color(QPalette::Active, QPalette::WindowText),
                 share);
}

void paintHairline(const QStyleOption& option, QPainter& painter, Qt::Edge edge)
{
    const QRect& r = option.rect;
    const int y = edge == Qt::TopEdge ? r.top() : r.bottom();
    painter.fillRect(r.left(), y, r.width(), 1, shadeOf(option.palette, 0.17));
}

void paintDivider(const QStyleOption& option, QPainter& painter)
{
    const bool hovered = option.state.testFlag(QStyle::State_MouseOver);
    painter.fillRect(option.rect,
                     hovered ? option.palette.color(QPalette::Highlight) : shadeOf(option.palette, 0.17));
}

void paintFlatTab(const QStyleOptionTab& tab, QPainter& painter)
{
    if (tab.state.testFlag(QStyle::State_MouseOver))
        painter.fillRect(tab.rect, shadeOf(tab.palette, 0.06));
    paintHairline(tab, painter, Qt::BottomEdge);
    if (tab.state.testFlag(QStyle::State_Selected))
        painter.fillRect(tab.rect.adjusted(4, tab.rect.height() - 3, -4, 0), themeFor(tab.palette).current);
}

void paintDockTitle(const QStyleOptionDockWidget& dock, const QRect& textRect, QPainter& painter)
{
    painter.save();
    painter.fillRect(dock.rect, shadeOf(dock.palette, 0.05));
    QFont font = painter.font();
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(shadeOf(dock.palette, 0.85));
    const QRect room = textRect.adjusted(4, 0, -4, 0);
    painter.drawText(room, QStyle::visualAlignment(dock.direction, Qt::AlignLeading | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(dock.title, Qt::ElideRight, room.width()));
    painter.restore();
}

/// Qt aligns a label or a field by its text's direction, which sends numbers and Latin names to the far side.
template <typename Widget>
void alignByLayout(QWidget* widget)
{
    auto* aligned = qobject_cast<Widget*>(widget);
    if (aligned && aligned->isRightToLeft())
        aligned->setAlignment(QStyle::visualAlignment(Qt::RightToLeft, aligned->alignment()));
}

class FlatStyle final : public QProxyStyle {
public:
    FlatStyle() : QProxyStyle("Fusion") {}

    using QProxyStyle::polish;
    void polish(QWidget* widget) override
    {
        QProxyStyle::polish(widget);
        // With its default button as its proxy, the box can make Tab pass over another button.
        if (qobject_cast<QDialogButtonBox*>(widget))
            widget->setFocusProxy(nullptr);
        alignByLayout<QLabel>(widget);
        alignByLayout<QLineEdit>(widget);
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override
    {
        const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
        const auto* cell = qstyleoption_cast<const QStyleOptionViewItem*>(option);
        const auto* dock = qstyleoption_cast<const QStyleOptionDockWidget*>(option);
        // Qt 6.4 mirrors this text's alignment twice, which parts it from its icon.
        if (element == CE_PushButtonLabel)
            painter->setLayoutDirection(Qt::LayoutDirectionAuto);
        if (element == CE_ItemViewItem && cell && cell->direction == Qt::RightToLeft)
            paintCellInOwnOrder(*cell, painter, widget);
        else if (element == CE_TabBarTabShape && tab && tab->shape == QTabBar::RoundedNorth)
            paintFlatTab(*tab, *painter);
        else if (element == CE_DockWidgetTitle && dock && !dock->verticalTitleBar)
            paintDockTitle(*dock, subElementRect(SE_DockWidgetTitleBarText, option, widget), *painter);
        else if (element == CE_Splitter)
            paintDivider(*option, *painter);
        else if (element == CE_ToolBar)
            paintHairline(*option, *painter, Qt::BottomEdge);
        else if (element != CE_MenuBarEmptyArea)
            QProxyStyle::drawControl(element, option, painter, widget);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        if (element == PE_FrameTabBarBase)
            paintHairline(*option, *painter, Qt::BottomEdge);
        else if (element == PE_PanelStatusBar)
            paintHairline(*option, *painter, Qt::TopEdge);
        else if (element == PE_IndicatorDockWidgetResizeHandle)
            paintDivider(*option, *painter);
        else if (element == PE_IndicatorToolBarSeparator)
            painter->fillRect(option->rect.center().x(), option->rect.top() + 5, 1,
                              option->rect.height() - 10, shadeOf(option->palette, 0.2));
        else
            QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion's outline is darker than the window, which on a dark one leaves an empty box unseen.
        if (element == PE_IndicatorCheckBox) {
            painter->save();
            painter->setPen(shadeOf(option->palette, option->state.testFlag(State_Enabled) ? 0.45 : 0.2));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override
    {
        switch (metric) {
        // Qt widens the part of so thin a divider that the pointer can grab.
        case PM_SplitterWidth:
        case PM_DockWidgetSeparatorExtent:
            return 1;
        case PM_DockWidgetTitleMargin:
        case PM_HeaderMargin:
            return 3;
        case PM_TabBarTabHSpace:
            return 8;
        case PM_ToolBarIconSize:
            return 18;
        default:
            return QProxyStyle::pixelMetric(metric, option, widget);
        }
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override
    {
        const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
        return type == CT_TabBarTab ? size + QSize(spareTabPadding, 0) : size;
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override
    {
        if (hint == SH_DockWidget_ButtonsHaveFrame || hint == SH_DialogButtonBox_ButtonsHaveIcons ||
            hint == SH_EtchDisabledText)
            return 0;
        // An underline would cut its letter out of a Persian word.
        if (hint == SH_UnderlineShortcut && QGuiApplication::isRightToLeft())
            return 0;
        return QProxyStyle::styleHint(hint, option, widget, result);
    }

    QIcon standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const override
    {
        if (which == SP_TitleBarCloseButton || which == SP_DockWidgetCloseButton)
            return icon("cancel");
        if (which == SP_MessageBoxWarning)
            return icon("warning", &Theme::warning);
        if (which == SP_MessageBoxCritical)
            return icon("error", &Theme::error);
        if (which == SP_MessageBoxInformation)
            return icon("info", &Theme::current);
        return QProxyStyle::standardIcon(which, option, widget);
    }

private:
    /// Qt would lay out "2*x + 1" or "(1,4*)" in the view's direction, and so reorder it.
    void paintCellInOwnOrder(QStyleOptionViewItem cell, QPainter* painter, const QWidget* widget) const
    {
        if (!cell.text.isRightToLeft())
            cell.text = Text::leftToRight(cell.text);
        QProxyStyle::drawControl(CE_ItemViewItem, &cell, painter, widget);
    }
};

} // namespace

QStyle* makeFlatStyle()
{
    return new FlatStyle;
}

} // namespace dynpert::ui
