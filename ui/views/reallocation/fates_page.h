#pragma once

#include "ui/views/today/outlook_job.h"

class QLabel;

namespace dynpert::ui {

class SheetView;

/// Which projects under way become late by the change, and which of them the reactive plan saves.
class FatesPage : public QWidget {
    Q_OBJECT

public:
    FatesPage(const Document& document, Results& results, QWidget* parent = nullptr);

private:
    void refresh();

    const Document& m_document;
    OutlookJob m_pinned;
    OutlookJob m_current;
    OutlookJob m_reactive;
    SheetView* m_table;
    QLabel* m_summary;
};

} // namespace dynpert::ui
