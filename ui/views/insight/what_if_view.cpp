#include "ui/views/insight/what_if_view.h"

#include "ui/views/insight/marginals_view.h"
#include "ui/views/insight/policy_view.h"
#include "ui/views/insight/sweep_view.h"

#include <QHBoxLayout>
#include <QListWidget>
#include <QStackedWidget>

namespace dynpert::ui {

WhatIfView::WhatIfView(Document& document, Results& results, QWidget* parent) : QWidget(parent)
{
    setObjectName(QStringLiteral("whatIfView"));
    auto* questions = new QListWidget;
    auto* pages = new QStackedWidget;
    int widest = 0;
    const auto add = [&](QWidget* page, const QString& name, const QString& question) {
        pages->addWidget(page);
        auto* item = new QListWidgetItem(name, questions);
        item->setToolTip(question);
        item->setSizeHint({0, 2 * fontMetrics().height()});
        widest = std::max(widest, fontMetrics().horizontalAdvance(name));
    };
    add(new MarginalsView(document, results), tr("One unit"),
        tr("What does one unit of resource more, or less, do at each station?"));
    add(new SweepView(document, results, Swept::ArrivalRate), tr("Arrival rate"),
        tr("How many projects can we take and still be on time?"));
    add(new SweepView(document, results, Swept::Budget), tr("Budget"),
        tr("How much resource does it take to be on time?"));
    add(new PolicyView(document, results, Policy::Cap), tr("Cap"),
        tr("What if only so many projects were in process at once?"));
    add(new PolicyView(document, results, Policy::Rule), tr("Rule"),
        tr("What if the waiting work were taken in another order?"));
    questions->setObjectName(QStringLiteral("questions"));
    questions->setAccessibleName(tr("What to vary"));
    questions->setFrameShape(QFrame::NoFrame);
    questions->setFixedWidth(widest + fontMetrics().height());
    questions->setCurrentRow(0);
    connect(questions, &QListWidget::currentRowChanged, pages, &QStackedWidget::setCurrentIndex);
    setFocusProxy(questions);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(questions);
    layout->addWidget(pages, 1);
}

} // namespace dynpert::ui
