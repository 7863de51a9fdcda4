#include "ui/exchange/import/source_dialog.h"

#include "ui/exchange/import/import_report.h"
#include "ui/widgets/notices/tone_label.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/text/list_text.h"
#include "ui/widgets/theme/dimming.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QProgressBar>
#include <QPushButton>
#include <QSplitter>
#include <QTabWidget>
#include <QTextBrowser>

namespace dynpert::ui {
namespace {

void addCodePages(QComboBox& box)
{
    box.addItem(SourceDialog::tr("Automatic"));
    for (const auto& [script, name] : std::initializer_list<std::pair<QString, const char*>>{
             {SourceDialog::tr("Western"), "windows-1252"},
             {SourceDialog::tr("Central European"), "windows-1250"},
             {SourceDialog::tr("Cyrillic"), "windows-1251"},
             {SourceDialog::tr("Greek"), "windows-1253"},
             {SourceDialog::tr("Turkish"), "windows-1254"},
             {SourceDialog::tr("Hebrew"), "windows-1255"},
             {SourceDialog::tr("Arabic and Persian"), "windows-1256"},
             {SourceDialog::tr("Baltic"), "windows-1257"},
             {SourceDialog::tr("Vietnamese"), "windows-1258"},
             {SourceDialog::tr("Thai"), "windows-874"},
             {SourceDialog::tr("Japanese"), "shift_jis"},
             {SourceDialog::tr("Simplified Chinese"), "gb18030"},
             {SourceDialog::tr("Traditional Chinese"), "big5"},
             {SourceDialog::tr("Korean"), "windows-949"},
             {SourceDialog::tr("Western, on a Mac"), "macintosh"},
             {SourceDialog::tr("Western, in DOS"), "ibm850"}})
        box.addItem(script + " (" + name + u')', QByteArray(name));
}

} // namespace

SourceDialog::SourceDialog(const QString& acceptText, QWidget* parent)
    : QDialog(parent), m_heading(remarkLabel("heading")), m_encodingLabel(new QLabel(tr("&Encoding"))),
      m_encoding(new QComboBox), m_tabs(new QTabWidget), m_listTitle(new ToneLabel), m_list(new QTextBrowser),
      m_counts(remarkLabel("counts")), m_busy(new QProgressBar), m_accept(new QPushButton(acceptText))
{
    m_encoding->setObjectName("encoding");
    m_encoding->setAccessibleName(tr("Encoding"));
    m_encodingLabel->setBuddy(m_encoding);
    addCodePages(*m_encoding);
    m_tabs->setAccessibleName(tr("Preview"));
    QFont bold = font();
    bold.setBold(true);
    m_listTitle->setFont(bold);
    m_list->setObjectName("notes");
    m_list->setTabChangesFocus(true);
    m_busy->setMaximumWidth(120);
    m_busy->setAccessibleName(tr("Reading"));
    m_accept->setObjectName("accept");
    connect(m_encoding, &QComboBox::activated, this, [this] { read(m_jobs.front()->isCurrent()); });
}

void SourceDialog::arrange(const OwnWidgets& parts, std::vector<JobBase*> jobs)
{
    m_jobs = std::move(jobs);
    for (const JobBase* job : m_jobs)
        connect(job, &JobBase::progressed, this, &SourceDialog::showProgress);
    auto* head = new QHBoxLayout;
    head->addWidget(m_heading, 1);
    if (parts.choice)
        head->addWidget(parts.choice);
    head->addWidget(m_encodingLabel);
    head->addWidget(m_encoding);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(m_accept, QDialogButtonBox::AcceptRole);
    m_accept->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &SourceDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &SourceDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_counts, 1);
    foot->addWidget(m_busy);
    foot->addWidget(buttons);

    constexpr int shareOfPicture = 58; // in percent of the width
    m_listTitle->setMinimumHeight(paneTitleHeight);
    auto* lower = new QWidget;
    auto* panes = new QHBoxLayout(lower);
    panes->setContentsMargins(0, 4, 0, 0);
    panes->setSpacing(10);
    if (parts.picture)
        panes->addWidget(parts.picture, shareOfPicture);
    panes->addWidget(stacked({m_listTitle, m_list}), 100 - shareOfPicture);
    auto* body = new QSplitter(Qt::Vertical);
    body->addWidget(m_tabs);
    body->addWidget(lower);
    body->setChildrenCollapsible(false);
    // Sizes beyond the splitter's own height count as proportions.
    body->setSizes(parts.picture ? QList{4'700, 5'300} : QList{6'000, 4'000});

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(head);
    layout->addWidget(body, 1);
    layout->addWidget(parts.settings);
    layout->addLayout(foot);
    resize(parts.picture ? QSize(1200, 680) : QSize(940, 640));
}

QByteArray SourceDialog::codePage() const
{
    return m_encoding->currentData().toByteArray();
}

void SourceDialog::begin(const QString& title)
{
    m_title = title;
    m_encoding->setCurrentIndex(0);
    m_encoding->hide();
    m_encodingLabel->hide();
    m_tabs->hide();
    m_heading->setText(title);
    read(false);
    m_list->setFocus();
    open();
}

void SourceDialog::showFormat(const importing::ImportSource& source)
{
    m_heading->setText(tr("%1 is read as %2.").arg(m_title, ImportReport::formatName(source.format)));
    m_encoding->setVisible(source.usesCodePage);
    m_encodingLabel->setVisible(source.usesCodePage);
    m_tabs->show();
}

bool SourceDialog::isBusy() const
{
    return std::ranges::any_of(m_jobs, &JobBase::isRunning);
}

Problems SourceDialog::firstRefusal() const
{
    const auto refused =
        std::ranges::find_if(m_jobs, [](const JobBase* job) { return !job->refusal().empty(); });
    return refused == m_jobs.end() ? Problems() : (*refused)->refusal();
}

void SourceDialog::showProgress()
{
    constexpr int steps = 100;
    const auto running = std::ranges::find_if(m_jobs, &JobBase::isRunning);
    const std::optional<double> share = running == m_jobs.end() ? std::nullopt : (*running)->progress();
    m_busy->setRange(0, share ? steps : 0);
    m_busy->setValue(qRound(steps * share.value_or(0)));
    m_busy->setVisible(running != m_jobs.end());
}

void SourceDialog::refresh()
{
    const Problems problems = firstRefusal();
    const PreviewSummary made = preview();
    const bool isReady = m_jobs.back()->isCurrent();
    if (!problems.empty())
        m_list->setHtml(ListText::html(problems));
    else if (!made.notes)
        m_list->clear();
    else if (isReady)
        m_list->setHtml(ListText::html(*made.notes));
    setDimmed(*m_list, !isReady && problems.empty());
    m_listTitle->setText(problems.empty() ? tr("What was changed, assumed or left out")
                                          : tr("It cannot be imported as it is"));
    m_listTitle->setTone(problems.empty() ? nullptr : &Theme::error);
    m_list->setAccessibleName(m_listTitle->text());
    m_counts->setText(made.counts);
    showProgress();
    m_accept->setEnabled(problems.empty() && made.isAcceptable);
    if (m_acceptWhenReady && !isBusy())
        accept();
}

void SourceDialog::accept()
{
    m_acceptWhenReady = isBusy();
    if (m_acceptWhenReady || !m_accept->isEnabled() || !m_jobs.back()->isCurrent())
        return;
    const bool isAdopted = adopt();
    if (isAdopted)
        QDialog::accept();
}

void SourceDialog::done(int result)
{
    m_acceptWhenReady = false;
    QDialog::done(result);
    forget();
}

} // namespace dynpert::ui
