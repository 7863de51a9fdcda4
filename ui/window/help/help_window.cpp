#include "ui/window/help/help_window.h"

#include "ui/widgets/text/text.h"

#include <QCollator>
#include <QGridLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QTextBrowser>

namespace dynpert::ui {

HelpWindow::HelpWindow(QWidget* parent)
    : QDialog(parent), m_search(new QLineEdit), m_list(new QListWidget), m_page(new QTextBrowser)
{
    setWindowTitle(tr("Help"));
    m_search->setObjectName("helpSearch");
    m_search->setPlaceholderText(tr("Search the help"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_list->setObjectName("helpTopics");
    m_list->setAccessibleName(tr("Topics"));
    m_page->setObjectName("helpPage");
    m_page->setAccessibleName(tr("Explanation"));
    m_page->setOpenLinks(false);
    m_page->document()->setDocumentMargin(14);

    std::vector<Topic> terms = termTopics();
    std::ranges::sort(terms, QCollator(), &Topic::title);
    addSection(tr("Views"), viewTopics());
    addSection(tr("Terms"), terms);

    auto* grid = new QGridLayout(this);
    grid->addWidget(m_search, 0, 0);
    grid->addWidget(m_list, 1, 0);
    grid->addWidget(m_page, 0, 1, 2, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 2);
    constexpr int widthInDigits = 110;
    constexpr int heightInLines = 28;
    resize(widthInDigits * fontMetrics().horizontalAdvance(u'0'), heightInLines * fontMetrics().height());

    connect(m_search, &QLineEdit::textChanged, this, &HelpWindow::filter);
    connect(m_list, &QListWidget::currentRowChanged, this, &HelpWindow::showRow);
    connect(m_page, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { showTopic(link.path()); });
}

void HelpWindow::addSection(const QString& heading, const std::vector<Topic>& topics)
{
    auto* item = new QListWidgetItem(heading, m_list);
    QFont bold = font();
    bold.setBold(true);
    item->setFont(bold);
    item->setFlags(Qt::NoItemFlags);
    m_rows.emplace_back();
    for (const Topic& topic : topics) {
        m_list->addItem(topic.title);
        m_rows.push_back(topic);
    }
}

int HelpWindow::rowOf(const QString& name) const
{
    constexpr int overviewRow = 1; // below the first heading
    const auto found = std::ranges::find(m_rows, name, &Topic::name);
    if (name.isEmpty() || found == m_rows.end())
        return overviewRow;
    return static_cast<int>(found - m_rows.begin());
}

void HelpWindow::showTopic(const QString& name)
{
    m_search->clear();
    m_list->setCurrentRow(rowOf(name));
}

void HelpWindow::filter(const QString& words)
{
    const QString wanted = Text::searchable(words);
    int best = -1;
    const auto matchesTitle = [&](int row) { return Text::searchable(m_rows[row].title).contains(wanted); };
    for (int row = 0; row < m_list->count(); ++row) {
        const bool matches = matchesTitle(row) || Text::searchable(m_rows[row].text).contains(wanted);
        m_list->setRowHidden(row, !matches);
        if (matches && (best < 0 || (matchesTitle(row) && !matchesTitle(best))))
            best = row;
    }
    if (!wanted.isEmpty())
        m_list->setCurrentRow(best);
}

void HelpWindow::showRow(int row)
{
    if (row < 0) {
        m_page->setPlainText(tr("No topic has these words."));
        return;
    }
    const Topic& topic = m_rows[row];
    QStringList links;
    for (const QString& name : topic.related)
        links.append(
            QStringLiteral("<a href=\"%1\">%2</a>").arg(name, m_rows[rowOf(name)].title.toHtmlEscaped()));
    QStringList paragraphs = topic.text.toHtmlEscaped().split(u'\n');
    paragraphs.prepend("<big><b>" + topic.title.toHtmlEscaped() + "</b></big>");
    paragraphs.append(tr("See also: %1").arg(links.join(" · ")));
    QString page;
    for (const QString& paragraph : std::as_const(paragraphs))
        page += QStringLiteral("<p dir=\"%1\" style=\"line-height: 120%\">%2</p>")
                    .arg(isRightToLeft() ? "rtl" : "ltr", paragraph);
    m_page->setHtml(page);
}

} // namespace dynpert::ui
