#include "ui/exchange/import/import_dialog.h"

#include "core/import/defaults.h"
#include "core/io/files.h"
#include "ui/exchange/import/import_report.h"
#include "ui/exchange/import/import_settings.h"
#include "ui/exchange/import/mapping_editor.h"
#include "ui/exchange/import/network_preview.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/text/text.h"
#include "ui/widgets/text/time_unit.h"
#include "ui/widgets/theme/dimming.h"

#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QTabWidget>

namespace dynpert::ui {
namespace {

constexpr int longestProjectName = 40;

enum ImportTab { ColumnsTab, ActivitiesTab, TeamsTab };

/// A Job always gets a project, but an import needs none. So it gets an empty one.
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
      m_activities(new SheetView("imported", tr("The imported activities"))),
      m_teams(new SheetView("importedTeams", tr("The imported teams"))), m_network(new NetworkPreview),
      m_projects(new QComboBox), m_settings(new ImportSettings)
{
    setObjectName("importDialog");
    setWindowTitle(tr("Import a Plan"));
    tabs().addTab(m_mapping, tr("C&olumns"));
    tabs().addTab(m_activities, tr("Ac&tivities"));
    tabs().addTab(m_teams, tr("Teams"));
    m_teams->setElasticColumn(1);
    auto* projectLabel = new QLabel(tr("&Project"));
    projectLabel->setBuddy(m_projects);
    m_projects->setObjectName("project");
    m_projects->setAccessibleName(tr("Project"));
    m_projects->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_projectChoice = controlRow({projectLabel, m_projects}, nullptr);
    arrange({m_settings, m_projectChoice, m_network}, {&m_reading, &m_drafting, &m_completing});

    connect(m_projects, &QComboBox::activated, this, [this] {
        m_project = m_projects->currentData().toString();
        read(true);
    });
    connect(m_mapping, &MappingEditor::edited, this, &ImportDialog::makeDraft);
    connect(m_settings, &ImportSettings::optionsEdited, this, &ImportDialog::makeDraft);
    connect(m_settings, &ImportSettings::rateEdited, this, &ImportDialog::complete);
    connect(m_settings, &ImportSettings::typed, this, &ImportDialog::refresh);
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
    m_project.clear();
    m_projectChoice->hide();
    m_settings->reset();
    begin(title);
}

void ImportDialog::read(bool isAgain)
{
    m_keepsMapping = isAgain;
    m_drafting.clear();
    m_completing.clear();
    const importing::SourceOptions options{codePage(), m_project};
    startWithoutProject(m_reading, [bytes = m_bytes, name = m_fileName, options](const Control&) {
        OpenedSource reading{importing::readSource(bytes(), name, options)};
        reading.guess = guessChoice(reading.source);
        return reading;
    });
}

void ImportDialog::showSource()
{
    if (m_reading.isCurrent()) {
        const std::shared_ptr<const OpenedSource>& reading = m_reading.result();
        const importing::ImportSource& source = reading->source;

        if (source.isTable()) {
            // The user's mapping is kept only if the table still has its shape. In a two-byte encoding, other
            // bytes may turn out to be separators.
            const bool fits = m_keepsMapping && m_mapping->choice().sheet == 0 &&
                              std::ssize(m_mapping->choice().mapping.columns) == source.sheets[0].columns &&
                              m_mapping->choice().mapping.header < std::ssize(source.sheets[0].rows);
            m_mapping->present({reading, &source}, fits ? m_mapping->choice() : reading->guess);
        }
        m_projects->clear();
        for (const QString& project : source.projects)
            m_projects->addItem(Text::abridged(project, longestProjectName), project);
        m_projects->setCurrentIndex(static_cast<int>(source.project));
        m_projectChoice->setVisible(source.projects.size() > 1);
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
    startWithoutProject(m_drafting, [reading = m_reading.result(), choice = m_mapping->choice(),
                                     options = m_settings->options()](const Control&) {
        importing::ProjectDraft draft = draftOf(reading->source, choice, options);
        if (!draft.keptOnQueues.empty())
            draft.notes.add(
                Message::tr("On the real queues the project would keep %1.").arg(draft.keptOnQueues));
        return draft;
    });
    m_completing.outdate();
}

void ImportDialog::showDraft()
{
    if (m_drafting.isCurrent() || !m_drafting.result())
        m_network->present(m_drafting.result());
    if (m_drafting.isCurrent()) {
        const bool isFirst = m_settings->follow(*m_drafting.result());
        if (isFirst && !m_mapping->isAncestorOf(focusWidget()))
            m_settings->askForRate();
        complete();
    }
    refresh();
}

void ImportDialog::complete()
{
    if (!m_drafting.isCurrent())
        return;
    startWithoutProject(m_completing,
                        [draft = m_drafting.result(), rate = m_settings->arrivalRate()](
                            const Control& control) { return withDefaults(*draft, rate, control); });
}

void ImportDialog::showProject()
{
    const auto& result = m_completing.result();
    if (m_completing.isCurrent() || !result) {
        m_activities->setSheet(result ? ImportReport::activities(result->project) : Sheet());
        m_teams->setSheet(result ? ImportReport::teams(result->project) : Sheet());
        tabs().setTabVisible(TeamsTab, result && !result->project.teams.empty());
    }
    setDimmed(*m_activities, !m_completing.isCurrent());
    setDimmed(*m_teams, !m_completing.isCurrent());
    refresh();
}

SourceDialog::PreviewSummary ImportDialog::preview() const
{
    return {m_completing.result() ? &m_completing.result()->notes : nullptr,
            m_drafting.isCurrent() ? ImportReport::counts(m_drafting.result()->project) : QString(),
            m_drafting.result() && m_settings->isValid()};
}

bool ImportDialog::adopt()
{
    Project project = m_completing.result()->project;
    if (!m_completing.result()->isWrittenByDynPert)
        project.units.time = TimeUnitText::singular(project.units.time).toStdString();
    return m_adopt(project);
}

void ImportDialog::forget()
{
    m_reading.clear();
    m_drafting.clear();
    m_completing.clear();
}

} // namespace dynpert::ui
