#include "ui/widgets/notices/banners.h"

#include "ui/widgets/theme/icons.h"
#include "ui/widgets/notices/strip.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QToolButton>

namespace dynpert::ui {
namespace {

class Banner final : public QWidget {
public:
    bool warns = true;

protected:
    void paintEvent(QPaintEvent*) override { paintStrip(*this, warns); }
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
    row->setContentsMargins(4, 5, 4, 6);
    row->addSpacing(stripIconRoom - 4);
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
