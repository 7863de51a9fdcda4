#include "ui/common/notice.h"

#include "core/io/wording.h"
#include "ui/common/icons.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QStyle>

namespace dynpert::ui {
namespace {

constexpr int noticeIconSize = 16;
constexpr int noticeMargin = 6;
constexpr QLatin1StringView veilName("veil");

/// Covers its parent. An opacity effect would let what was on the screen before show through an opaque
/// widget.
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
        const bool isView = parentWidget()->inherits("QAbstractScrollArea");
        painter.fillRect(rect(), palette().color(isView ? QPalette::Base : QPalette::Window));
    }
};

} // namespace

Notice::Notice(QWidget* parent) : QWidget(parent), m_label(remarkLabel(QStringLiteral("noticeText")))
{
    setObjectName(QStringLiteral("notice"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(noticeMargin, 3, noticeMargin, 3);
    layout->setSpacing(0);
    layout->addSpacing(noticeIconSize + noticeMargin);
    layout->addWidget(m_label);
    hide();
}

QString Notice::text() const
{
    return m_label->text();
}

void Notice::setText(const QString& text, Tone tone)
{
    m_tone = tone;
    m_label->setText(text);
    setVisible(!text.isEmpty());
    update();
}

void Notice::follow(const JobBase& job)
{
    if (job.isRunning())
        return;
    if (!job.refusal().empty())
        setText(summary(job.refusal()), Tone::Warning);
    else
        setText(job.isCurrent() || !parentWidget()->isVisible() ? QString()
                                                                : tr("The computation was cancelled."));
}

QString Notice::summary(const Problems& problems)
{
    if (problems.size() < 2)
        return translated(problems);
    return tr("%1 Further problems: %2.")
        .arg(translated(problems.front().message), QLocale().toString(qulonglong{problems.size() - 1}));
}

void Notice::paintEvent(QPaintEvent* /*event*/)
{
    const bool warns = m_tone == Tone::Warning;
    const auto tint = warns ? &Theme::warning : &Theme::current;
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().color(QPalette::Base), themeFor(palette()).*tint, 0.14));
    const QRect box(noticeMargin, (height() - noticeIconSize) / 2, noticeIconSize, noticeIconSize);
    icon(warns ? QStringLiteral("warning") : QStringLiteral("info"), tint)
        .paint(&painter, QStyle::visualRect(layoutDirection(), rect(), box));
}

QLabel* remarkLabel(const QString& objectName)
{
    auto* label = new QLabel;
    label->setObjectName(objectName);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

void setDimmed(QWidget& widget, bool dimmed)
{
    auto* veil = widget.findChild<QWidget*>(veilName, Qt::FindDirectChildrenOnly);
    if (!veil)
        veil = new Veil(widget);
    veil->setVisible(dimmed);
    veil->raise();
}

} // namespace dynpert::ui
