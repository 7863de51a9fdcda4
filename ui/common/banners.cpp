#include "ui/common/banners.h"

#include "ui/common/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPointer>
#include <QPushButton>
#include <QToolButton>

namespace dynpert::ui {
namespace {

class Banner final : public QWidget {
public:
    Banner() { setContentsMargins(24, 0, 0, 0); }

    bool warns = true;

protected:
    void paintEvent(QPaintEvent*) override
    {
        const QColor base = palette().color(QPalette::Base);
        const auto tone = warns ? &Theme::warning : &Theme::current;
        const QColor tint = themeFor(palette()).*tone;
        QPainter painter(this);
        painter.fillRect(rect(), blend(base, tint, 0.14));
        painter.fillRect(0, height() - 1, width(), 1, blend(base, tint, 0.45));
        icon(warns ? "warning" : "info", tone).paint(&painter, 9, (height() - 16) / 2, 16, 16);
    }
};

void retire(QWidget* banner)
{
    if (!banner)
        return;
    banner->setObjectName({});
    banner->hide();
    banner->deleteLater();
}

} // namespace

Banners::Banners(QWidget* parent) : QWidget(parent)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
}

void Banners::post(const QString& topic, const QString& text, const std::vector<Choice>& choices)
{
    dismiss(topic);
    auto* banner = new Banner;
    banner->setObjectName(topic);
    banner->setAccessibleName(text);
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    // In this order, since a new policy would forget that the height follows the width.
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* row = new QHBoxLayout(banner);
    row->setContentsMargins(8, 5, 4, 6);
    row->addWidget(label, 1);
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.label);
        row->addWidget(button);
        // The choice may open a dialog, during which the banner may be replaced.
        connect(button, &QPushButton::clicked, this, [shown = QPointer<QWidget>(banner), act = choice.act] {
            if (act())
                retire(shown);
        });
    }
    auto* close = new QToolButton;
    close->setAutoRaise(true);
    close->setIcon(icon("cancel"));
    close->setToolTip(tr("Dismiss"));
    close->setAccessibleName(tr("Dismiss"));
    row->addWidget(close);
    connect(close, &QToolButton::clicked, banner, [banner] { retire(banner); });
    layout()->addWidget(banner);
}

void Banners::inform(const QString& topic, const QString& text, const std::vector<Choice>& choices)
{
    post(topic, text, choices);
    static_cast<Banner*>(findChild<QWidget*>(topic, Qt::FindDirectChildrenOnly))->warns = false;
}

void Banners::dismiss(const QString& topic)
{
    retire(findChild<QWidget*>(topic, Qt::FindDirectChildrenOnly));
}

QString Banners::text(const QString& topic) const
{
    const auto* banner = findChild<QWidget*>(topic, Qt::FindDirectChildrenOnly);
    return banner ? banner->accessibleName() : QString();
}

} // namespace dynpert::ui
