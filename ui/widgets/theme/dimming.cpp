#include "ui/widgets/theme/dimming.h"

#include "ui/widgets/theme/theme.h"

#include <QEvent>
#include <QPainter>
#include <QWidget>

namespace dynpert::ui {
namespace {

constexpr QLatin1StringView veilName("veil");

/// A translucent sheet over all of its parent. QGraphicsOpacityEffect would not do: with it, what was on the
/// screen before shows through an opaque widget.
class Veil : public QWidget {
public:
    explicit Veil(QWidget& covered) : QWidget(&covered)
    {
        setObjectName(veilName);
        setAttribute(Qt::WA_TransparentForMouseEvents);
        resize(covered.size());
        covered.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() == QEvent::Resize)
            resize(parentWidget()->size());
        return QWidget::eventFilter(watched, event);
    }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setOpacity(1 - outdatedOpacity);
        const bool isItemView = parentWidget()->inherits("QAbstractScrollArea");
        painter.fillRect(rect(), palette().color(isItemView ? QPalette::Base : QPalette::Window));
    }
};

} // namespace

void setDimmed(QWidget& widget, bool dimmed)
{
    auto* veil = widget.findChild<QWidget*>(veilName, Qt::FindDirectChildrenOnly);
    if (!veil)
        veil = new Veil(widget);
    veil->setVisible(dimmed);
    veil->raise();
}

} // namespace dynpert::ui
