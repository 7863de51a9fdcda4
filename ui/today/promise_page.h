#pragma once

#include "ui/today/outlook_job.h"

class QComboBox;

namespace dynpert::ui {

class SheetView;

/// The date that can be promised for one more project of each kind, at a chosen confidence.
class PromisePage : public QWidget {
    Q_OBJECT

public:
    PromisePage(const Document& document, const OutlookJob& current, const OutlookJob& proposed,
                QWidget* parent = nullptr);

private:
    void refresh();

    const Document& m_document;
    const OutlookJob& m_current;
    const OutlookJob& m_proposed;
    QComboBox* m_confidence;
    SheetView* m_table;
};

} // namespace dynpert::ui
