#include "ui/import/import_dialog.h"

#include "core/import/defaults.h"
#include "core/io/files.h"
#include "ui/common/dimming.h"
#include "ui/common/number_box.h"
#include "ui/common/sheet_view.h"
#include "ui/common/time_unit.h"
#include "ui/common/tone_label.h"
#include "ui/common/view_layout.h"
#include "ui/import/import_report.h"
#include "ui/import/mapping_editor.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QProgressBar>
#include <QPushButton>
#include <QTabWidget>
#include <QTextBrowser>

namespace dynpert::ui {
namespace {

enum ImportTab { ColumnsTab, ActivitiesTab };

/// An import's jobs work on no project.
template <typename Result, typename Work>
void startWithoutProject(Job<Result>& job, Work work)
{
    job.start(std::make_shared<const Project>(),
              [work = std::move(work)](const Project&, const Control& control, const auto&) {
                  return work(control);
              });
}

void addCodePages(QComboBox& box)
{
    box.addItem(ImportDialog::tr("Automatic"));
    for (const auto& [script, name] : std::initializer_list<std::pair<QString, const char*>>{
             {ImportDialog::tr("Western"), "windows-1252"},
             {ImportDialog::tr("Central European"), "windows-1250"},
             {ImportDialog::tr("Cyrillic"), "windows-1251"},
             {ImportDialog::tr("Greek"), "windows-1253"},
             {ImportDialog::tr("Turkish"), "windows-1254"},
             {ImportDialog::tr("Hebrew"), "windows-1255"},
             {ImportDialog::tr("Arabic and Persian"), "windows-1256"},
             {ImportDialog::tr("Baltic"), "windows-1257"},
             {ImportDialog::tr("Vietnamese"), "windows-1258"},
             {ImportDialog::tr("Thai"), "windows-874"},
             {ImportDialog::tr("Japanese"), "shift_jis"},
             {ImportDialog::tr("Simplified Chinese"), "gb18030"},
             {ImportDialog::tr("Traditional Chinese"), "big5"},
             {ImportDialog::tr("Korean"), "windows-949"},
             {ImportDialog::tr("Western, on a Mac"), "macintosh"},
             {ImportDialog::tr("Western, in DOS"), "ibm850"}})
        box.addItem(script + " (" + name + u')', QByteArray(name));
}

} // namespace

ImportDialog::ImportDialog(Adopt adopt, QWidget* parent)
    : QDialog(parent), m_adopt(std::move(adopt)), m_heading(remarkLabel("heading")),
      m_encodingLabel(new QLabel(tr("&Encoding"))), m_encoding(new QComboBox), m_tabs(new QTabWidget),
      m_mapping(new MappingEditor), m_activities(new SheetView("imported", tr("The imported activities"))),
      m_listTitle(new ToneLabel), m_list(new QTextBrowser), m_rateRow(new QWidget),
      m_rate(new NumberBox({.low = 0, .aboveLow = true})), m_rateUnit(remarkLabel("rateUnit")),
      m_counts(remarkLabel("counts")), m_busy(new QProgressBar)
{
    setObjectName("importDialog");
    setWindowTitle(tr("Import a Plan"));
    arrange();
    connect(m_encoding, &QComboBox::activated, this, [this] {
        m_keepsMapping = m_reading.isCurrent();
        read();
    });
    connect(m_mapping, &MappingEditor::edited, this, &ImportDialog::makeDraft);
    connect(m_rate, &NumberBox::edited, this, [this] {
        m_rateIsTyped = true;
        complete();
    });
    connect(m_rate, &NumberBox::textChanged, this, &ImportDialog::refresh, Qt::QueuedConnection);
    connect(&m_reading, &JobBase::changed, this, &ImportDialog::showSource);
    connect(&m_drafting, &JobBase::changed, this, &ImportDialog::showDraft);
    connect(&m_completing, &JobBase::changed, this, &ImportDialog::refresh);
}

void ImportDialog::arrange()
{
    m_encoding->setObjectName("encoding");
    m_encoding->setAccessibleName(tr("Encoding"));
    m_encodingLabel->setBuddy(m_encoding);
    addCodePages(*m_encoding);
    auto* head = new QHBoxLayout;
    head->addWidget(m_heading, 1);
    head->addWidget(m_encodingLabel);
    head->addWidget(m_encoding);

    m_tabs->setAccessibleName(tr("Preview"));
    m_tabs->addTab(m_mapping, tr("C&olumns"));
    m_tabs->addTab(m_activities, tr("Ac&tivities"));
    QFont bold = font();
    bold.setBold(true);
    m_listTitle->setFont(bold);
    m_list->setObjectName("notes");
    m_list->setTabChangesFocus(true);

    auto* rateLabel = new QLabel(tr("&Arrival rate λ"));
    rateLabel->setBuddy(m_rate);
    m_rate->setObjectName("rate");
    m_rate->setAccessibleName(tr("Arrival rate"));
    auto* rate = new QHBoxLayout(m_rateRow);
    rate->setContentsMargins({});
    rate->addWidget(rateLabel);
    rate->addWidget(m_rate);
    rate->addWidget(m_rateUnit, 1);

    m_busy->setRange(0, 0);
    m_busy->setMaximumWidth(120);
    m_busy->setAccessibleName(tr("Reading"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("accept");
    m_import->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ImportDialog::reject);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_counts, 1);
    foot->addWidget(m_busy);
    foot->addWidget(buttons);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(head);
    layout->addWidget(m_tabs, 3);
    layout->addWidget(m_listTitle);
    layout->addWidget(m_list, 2);
    layout->addWidget(m_rateRow);
    layout->addLayout(foot);
    resize(940, 640);
}

void ImportDialog::importFile(const QString& path)
{
    begin(
        tr("“%1”").arg(QFileInfo(path).fileName()), [path] { return readFile(path); }, path);
}

void ImportDialog::importText(const QString& text)
{
    begin(tr("The clipboard"), [text] { return text.toUtf8(); }, {});
}

void ImportDialog::begin(const QString& title, std::function<QByteArray()> bytes, const QString& fileName)
{
    m_title = title;
    m_bytes = std::move(bytes);
    m_fileName = fileName;
    m_keepsMapping = false;
    m_rateIsTyped = false;
    m_encoding->setCurrentIndex(0);
    m_encoding->hide();
    m_encodingLabel->hide();
    m_tabs->hide();
    m_rateRow->hide();
    m_heading->setText(title);
    read();
    m_list->setFocus();
    open();
}

void ImportDialog::read()
{
    m_drafting.clear();
    m_completing.clear();
    startWithoutProject(m_reading, [bytes = m_bytes, name = m_fileName,
                                    codePage = m_encoding->currentData().toByteArray()](const Control&) {
        Reading reading{importing::readSource(bytes(), name, codePage)};
        reading.guess = guessChoice(reading.source);
        return reading;
    });
}

void ImportDialog::showSource()
{
    if (m_reading.isCurrent()) {
        const std::shared_ptr<const Reading>& reading = m_reading.result();
        const importing::Source& source = reading->source;
        m_heading->setText(tr("%1 is read as %2.").arg(m_title, ImportReport::formatName(source.format)));
        m_encoding->setVisible(source.usesCodePage);
        m_encodingLabel->setVisible(source.usesCodePage);
        if (source.isTable()) {
            // In a two-byte encoding, other bytes may turn out to be separators.
            const bool fits = m_keepsMapping && m_mapping->choice().sheet == 0 &&
                              std::ssize(m_mapping->choice().mapping.columns) == source.sheets[0].columns &&
                              m_mapping->choice().mapping.header < std::ssize(source.sheets[0].rows);
            m_mapping->present({reading, &source}, fits ? m_mapping->choice() : reading->guess);
        }
        m_tabs->setTabVisible(ColumnsTab, source.isTable());
        if (!m_keepsMapping)
            m_tabs->setCurrentIndex(source.isTable() ? ColumnsTab : ActivitiesTab);
        m_tabs->show();
        makeDraft();
    }
    refresh();
}

void ImportDialog::makeDraft()
{
    if (!m_reading.isCurrent())
        return;
    startWithoutProject(m_drafting, [reading = m_reading.result(), choice = m_mapping->choice()](
                                        const Control&) { return draftOf(reading->source, choice); });
    m_completing.outdate();
}

void ImportDialog::showDraft()
{
    if (m_drafting.isCurrent()) {
        if (!m_rateIsTyped)
            m_rate->setValue(m_drafting.result()->project.arrivalRate);
        if (m_rateRow->isHidden()) {
            m_rateRow->show();
            if (!m_mapping->isAncestorOf(focusWidget())) {
                m_rate->setFocus();
                m_rate->selectAll();
            }
        }
        complete();
    }
    refresh();
}

void ImportDialog::complete()
{
    if (!m_drafting.isCurrent())
        return;
    const double rate = m_rate->value().value_or(1);
    m_rateUnit->setText(ImportReport::rateUnit(m_drafting.result()->project));
    startWithoutProject(m_completing, [draft = m_drafting.result(), rate](const Control& control) {
        return completed(*draft, rate, control);
    });
}

bool ImportDialog::isBusy() const
{
    return m_reading.isRunning() || m_drafting.isRunning() || m_completing.isRunning();
}

Problems ImportDialog::obstacles() const
{
    for (const JobBase* job : std::initializer_list<const JobBase*>{&m_reading, &m_drafting, &m_completing}) {
        if (!job->refusal().empty())
            return job->refusal();
    }
    return {};
}

void ImportDialog::refresh()
{
    const Problems problems = obstacles();
    const auto& result = m_completing.result();
    const bool isReady = m_completing.isCurrent();
    if (!problems.empty())
        m_list->setHtml(ImportReport::list(problems));
    else if (isReady)
        m_list->setHtml(ImportReport::list(result->notes));
    else if (!result)
        m_list->clear();
    if (isReady || !result)
        m_activities->setSheet(result ? ImportReport::activities(result->project) : Sheet());
    setDimmed(*m_activities, !isReady);
    setDimmed(*m_list, !isReady && problems.empty());
    m_listTitle->setText(problems.empty() ? tr("What was changed, assumed or left out")
                                          : tr("It cannot be imported as it is"));
    m_listTitle->setTone(problems.empty() ? nullptr : &Theme::error);
    m_list->setAccessibleName(m_listTitle->text());
    m_counts->setText(m_drafting.isCurrent() ? ImportReport::counts(m_drafting.result()->project)
                                             : QString());
    m_busy->setVisible(isBusy());
    m_import->setEnabled(problems.empty() && m_drafting.result() && m_rate->refusal().isEmpty());
    if (!isBusy() && std::exchange(m_acceptWhenReady, false))
        accept();
}

void ImportDialog::accept()
{
    m_acceptWhenReady = isBusy();
    if (m_acceptWhenReady || !m_import->isEnabled() || !m_completing.isCurrent())
        return;
    Project project = m_completing.result()->project;
    if (!m_completing.result()->verbatim)
        project.units.time = TimeUnitText::singular(project.units.time).toStdString();
    if (m_adopt(project))
        QDialog::accept();
}

void ImportDialog::done(int result)
{
    m_acceptWhenReady = false;
    QDialog::done(result);
    m_reading.clear();
    m_drafting.clear();
    m_completing.clear();
    m_rate->revert();
}

} // namespace dynpert::ui
