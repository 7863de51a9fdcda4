#include "ui/import/import_dialog.h"

#include "core/import/defaults.h"
#include "core/io/files.h"
#include "ui/common/dimming.h"
#include "ui/common/number_box.h"
#include "ui/common/sheet_view.h"
#include "ui/common/time_unit.h"
#include "ui/common/view_layout.h"
#include "ui/import/import_report.h"
#include "ui/import/mapping_editor.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QTabWidget>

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

} // namespace

ImportDialog::ImportDialog(Adopt adopt, QWidget* parent)
    : SourceDialog(tr("&Import"), parent), m_adopt(std::move(adopt)), m_mapping(new MappingEditor),
      m_activities(new SheetView("imported", tr("The imported activities"))), m_rateRow(new QWidget),
      m_rate(new NumberBox({.low = 0, .aboveLow = true})), m_rateUnit(remarkLabel("rateUnit"))
{
    setObjectName("importDialog");
    setWindowTitle(tr("Import a Plan"));
    tabs().addTab(m_mapping, tr("C&olumns"));
    tabs().addTab(m_activities, tr("Ac&tivities"));
    auto* rateLabel = new QLabel(tr("&Arrival rate λ"));
    rateLabel->setBuddy(m_rate);
    m_rate->setObjectName("rate");
    m_rate->setAccessibleName(tr("Arrival rate"));
    auto* rate = new QHBoxLayout(m_rateRow);
    rate->setContentsMargins({});
    rate->addWidget(rateLabel);
    rate->addWidget(m_rate);
    rate->addWidget(m_rateUnit, 1);
    arrange(m_rateRow, {&m_reading, &m_drafting, &m_completing});

    connect(m_mapping, &MappingEditor::edited, this, &ImportDialog::makeDraft);
    connect(m_rate, &NumberBox::edited, this, [this] {
        m_rateIsTyped = true;
        complete();
    });
    connect(m_rate, &NumberBox::textChanged, this, &ImportDialog::refresh, Qt::QueuedConnection);
    connect(&m_reading, &JobBase::changed, this, &ImportDialog::showSource);
    connect(&m_drafting, &JobBase::changed, this, &ImportDialog::showDraft);
    connect(&m_completing, &JobBase::changed, this, &ImportDialog::showProject);
}

void ImportDialog::importFile(const QString& path)
{
    importBytes(
        tr("“%1”").arg(QFileInfo(path).fileName()), [path] { return readFile(path); }, path);
}

void ImportDialog::importText(const QString& text)
{
    importBytes(tr("The clipboard"), [text] { return text.toUtf8(); }, {});
}

void ImportDialog::importBytes(const QString& title, std::function<QByteArray()> bytes,
                               const QString& fileName)
{

    m_bytes = std::move(bytes);
    m_fileName = fileName;
    m_rateIsTyped = false;
    m_rateRow->hide();
    begin(title);
}

void ImportDialog::read(bool isAgain)
{
    m_keepsMapping = isAgain;
    m_drafting.clear();
    m_completing.clear();
    startWithoutProject(m_reading,
                        [bytes = m_bytes, name = m_fileName, encoding = codePage()](const Control&) {
                            Reading reading{importing::readSource(bytes(), name, encoding)};
                            reading.guess = guessChoice(reading.source);
                            return reading;
                        });
}

void ImportDialog::showSource()
{
    if (m_reading.isCurrent()) {
        const std::shared_ptr<const Reading>& reading = m_reading.result();
        const importing::Source& source = reading->source;

        if (source.isTable()) {
            // In a two-byte encoding, other bytes may turn out to be separators.
            const bool fits = m_keepsMapping && m_mapping->choice().sheet == 0 &&
                              std::ssize(m_mapping->choice().mapping.columns) == source.sheets[0].columns &&
                              m_mapping->choice().mapping.header < std::ssize(source.sheets[0].rows);
            m_mapping->present({reading, &source}, fits ? m_mapping->choice() : reading->guess);
        }
        tabs().setTabVisible(ColumnsTab, source.isTable());
        if (!m_keepsMapping)
            tabs().setCurrentIndex(source.isTable() ? ColumnsTab : ActivitiesTab);
        showFormat(source);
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

void ImportDialog::showProject()
{
    const auto& result = m_completing.result();
    if (m_completing.isCurrent() || !result)
        m_activities->setSheet(result ? ImportReport::activities(result->project) : Sheet());
    setDimmed(*m_activities, !m_completing.isCurrent());
    refresh();
}

SourceDialog::Preview ImportDialog::preview() const
{
    return {m_completing.result() ? &m_completing.result()->notes : nullptr,
            m_drafting.isCurrent() ? ImportReport::counts(m_drafting.result()->project) : QString(),
            m_drafting.result() && m_rate->refusal().isEmpty()};
}

bool ImportDialog::adopt()
{
    Project project = m_completing.result()->project;
    if (!m_completing.result()->verbatim)
        project.units.time = TimeUnitText::singular(project.units.time).toStdString();
    return m_adopt(project);
}

void ImportDialog::forget()
{
    m_reading.clear();
    m_drafting.clear();
    m_completing.clear();
    m_rate->revert();
}

} // namespace dynpert::ui
