#include "ui/views/records/inputs_page.h"

#include "core/records/updates.h"
#include "ui/views/records/review_report.h"
#include "ui/widgets/panes/view_layout.h"
#include "ui/widgets/sheets/sheet_view.h"
#include "ui/widgets/theme/dimming.h"

#include <QCheckBox>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>

namespace dynpert::ui {

InputsPage::InputsPage(Document& document, const Job<Review>& review, QWidget* parent)
    : QWidget(parent), m_document(document), m_review(review),
      m_table(new SheetView(QStringLiteral("measuredInputs"), tr("The measured inputs"))),
      m_all(new QCheckBox(tr("All"))), m_takeOver(new QPushButton)
{
    m_all->setObjectName(QStringLiteral("tickAll"));
    m_takeOver->setObjectName(QStringLiteral("takeOver"));
    m_table->installEventFilter(this);
    QLabel* method = remarkLabel(QStringLiteral("inputsMethod"));
    method->setText(tr("Measured in the records, not fitted. Tick those to use in the project."));
    stackIn(*this, {m_table})->addWidget(controlRow({m_all, method, m_takeOver}, method));

    connect(m_table, &QAbstractItemView::clicked, this,
            [this](const QModelIndex& index) { toggle(index.row()); });
    connect(m_all, &QCheckBox::clicked, this, [this](bool isTicked) {
        for (int row = 0; row < std::ssize(m_table->sheet().rows); ++row)
            tick(row, isTicked);
        showTicks();
    });
    connect(m_takeOver, &QPushButton::clicked, this, [this] {
        m_choices.clear();
        m_document.edit(tr("Take over measured inputs"),
                        [entries = ticked()](Project& project) { takeOverInputs(project, entries); });
    });
    connect(&document, &Document::recordsChanged, this, [this] { m_choices.clear(); });
    connect(&review, &JobBase::changed, this, &InputsPage::refresh);
    refresh();
}

bool InputsPage::eventFilter(QObject* watched, QEvent* event)
{
    const bool isSpace =
        event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space;
    if (!isSpace || !m_table->currentIndex().isValid())
        return QWidget::eventFilter(watched, event);
    toggle(m_table->currentIndex().row());
    return true;
}

void InputsPage::refresh()
{
    Sheet sheet = m_review.result() ? ReviewReport{*m_review.project(), m_review.result()}.inputs() : Sheet();
    for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
        const MeasuredInput& entry = m_review.result()->inputs.entries[row];
        const auto chosen = m_choices.find({entry.input, entry.activity, entry.kind});
        if (entry.canBeTakenOver)
            sheet.rows[row].front().isTicked = chosen == m_choices.end() ? entry.differs() : chosen->second;
    }
    const int scrolled = m_table->verticalScrollBar()->value();
    m_table->setSheet(std::move(sheet));
    m_table->verticalScrollBar()->setValue(scrolled);
    setDimmed(*m_table, !m_review.isCurrent());
    showTicks();
}

void InputsPage::tick(int row, bool isTicked)
{
    const MeasuredInput& entry = m_review.result()->inputs.entries[row];
    if (!entry.canBeTakenOver)
        return;
    m_choices[{entry.input, entry.activity, entry.kind}] = isTicked;
    m_table->tick(row, isTicked);
}

void InputsPage::toggle(int row)
{
    tick(row, m_table->sheet().rows[row].front().isTicked == false);
    showTicks();
}

std::vector<MeasuredInput> InputsPage::ticked() const
{
    std::vector<MeasuredInput> entries;
    const std::vector<std::vector<Sheet::Cell>>& rows = m_table->sheet().rows;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (rows[row].front().isTicked == true)
            entries.push_back(m_review.result()->inputs.entries[row]);
    }
    return entries;
}

void InputsPage::showTicks()
{
    const std::size_t count = ticked().size();
    m_all->setChecked(count > 0 && std::ranges::all_of(m_table->sheet().rows, [](const auto& row) {
                          return row.front().isTicked.value_or(true);
                      }));
    m_takeOver->setText(tr("Take over %L1").arg(count));
    m_takeOver->setEnabled(count > 0 && m_review.isCurrent());
}

} // namespace dynpert::ui
