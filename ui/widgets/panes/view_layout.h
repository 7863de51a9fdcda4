#pragma once

#include <QBoxLayout>

#include <functional>

class QLabel;
class QSplitter;
class QTabWidget;

namespace dynpert::ui {

/// Stacks `parts` in `view` with no margins. The last takes the room that is left.
QVBoxLayout* stackIn(QWidget& view, std::initializer_list<QWidget*> parts);

/// A new widget in which `parts` are stacked as by stackIn().
QWidget* stacked(std::initializer_list<QWidget*> parts);

/// A slim row of controls, in which `stretched` takes the room that is left.
QWidget* controlRow(std::initializer_list<QWidget*> controls, QWidget* stretched);

/// A label for a remark beside a view's controls: plain text that wraps rather than widen the view.
QLabel* remarkLabel(const QString& objectName);

/// Two panes side by side. The leading one starts with `leadingShare` of the width.
QSplitter* sideBySide(QWidget* leading, QWidget* trailing, double leadingShare);

/// Puts `button` at the far end of the tabs, clear of the edge.
void setCornerButton(QTabWidget& tabs, QWidget* button);

/// Gives `view` the commands to zoom in, zoom out and fit, with their keys and a context menu.
void addZoomActions(QWidget& view, const std::function<void(double factor)>& zoom,
                    const std::function<void()>& fit);

/// A button for each of `view`'s actions.
QWidget* actionButtons(const QWidget& view);

} // namespace dynpert::ui
