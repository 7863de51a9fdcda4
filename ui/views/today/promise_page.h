#pragma once

#include "ui/views/today/outlook_page.h"

class QComboBox;

namespace dynpert::ui {

class SheetView;

/// The date that can be promised for one more project of each kind, at a chosen confidence.
class PromisePage : public OutlookPage {
    Q_OBJECT

public:
    PromisePage(const Document& document, Results& results, QWidget* parent = nullptr);

private:
    void refresh() override;

    const Document& m_document;
    QComboBox* m_confidence;
    SheetView* m_table;
};

} // namespace dynpert::ui
