#include "ui/widgets/notices/banners.h"

#include "ui/widgets/notices/strip.h"
#include "ui/widgets/theme/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QToolButton>

namespace dynpert::ui {
namespace {

class Banner final : public QWidget {
public:
    explicit Banner(bool warns) : m_warns(warns) {}

protected:
    void paintEvent(QPaintEvent*) override { paintStrip(*this, m_warns); }

private:
    bool m_warns;
};

/// Removes `banner`, which may be null. It may be in the middle of a click, so it is deleted later.
void removeBanner(QWidget* banner)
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
    add(new Banner(true), topic, text, choices);
}

void Banners::inform(const QString& topic, const QString& text, const std::vector<Choice>& choices)
{
    add(new Banner(false), topic, text, choices);
}

void Banners::add(QWidget* banner, const QString& topic, const QString& text,
                  const std::vector<Choice>& choices)
{
    dismiss(topic);
    banner->setObjectName(topic);
    banner->setAccessibleName(text);
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    // The policy comes first: set after the word wrap, it would stop the height from following the width.
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* row = new QHBoxLayout(banner);
    row->setContentsMargins(stripMargin, 5, stripMargin, 6);
    row->addSpacing(stripIconRoom - stripMargin);
    row->addWidget(label, 1);
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.label);
        row->addWidget(button);
        // The choice may open a dialog, during which the banner may be replaced.
        connect(button, &QPushButton::clicked, this, [shown = QPointer<QWidget>(banner), act = choice.act] {
            if (act())
                removeBanner(shown);
        });
    }
    auto* close = new QToolButton;
    close->setAutoRaise(true);
    close->setIcon(icon("cancel"));
    close->setToolTip(tr("Dismiss"));
    close->setAccessibleName(tr("Dismiss"));
    row->addWidget(close);
    connect(close, &QToolButton::clicked, banner, [banner] { removeBanner(banner); });
    layout()->addWidget(banner);
}

void Banners::dismiss(const QString& topic)
{
    removeBanner(findChild<QWidget*>(topic, Qt::FindDirectChildrenOnly));
}

QString Banners::text(const QString& topic) const
{
    const auto* banner = findChild<QWidget*>(topic, Qt::FindDirectChildrenOnly);
    return banner ? banner->accessibleName() : QString();
}

} // namespace dynpert::ui
