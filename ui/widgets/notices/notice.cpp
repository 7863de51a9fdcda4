#include "ui/widgets/notices/notice.h"

#include "core/io/wording.h"
#include "ui/widgets/notices/strip.h"
#include "ui/widgets/panes/view_layout.h"

#include <QBoxLayout>
#include <QLabel>

namespace dynpert::ui {

Notice::Notice(QWidget* parent) : QWidget(parent), m_label(remarkLabel(QStringLiteral("noticeText")))
{
    setObjectName(QStringLiteral("notice"));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(stripMargin, 3, stripMargin, 3);
    layout->setSpacing(0);
    layout->addSpacing(stripIconRoom - stripMargin);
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
    if (job.isRunning() && !job.isCurrent())
        return;
    if (!job.refusal().empty())
        setText(summary(job.refusal()), Tone::Warning);
    else if (job.isCurrent() || !parentWidget()->isVisible()) // a hidden view's job was only put off
        setText({});
    else
        setText(tr("The computation was cancelled."));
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
    paintStrip(*this, m_tone == Tone::Warning);
}

} // namespace dynpert::ui
