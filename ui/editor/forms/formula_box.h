#pragma once

#include "core/model/station.h"
#include "ui/editor/forms/text_box.h"

namespace dynpert::ui {

/// A field for a formula in x. While it has the focus, it says what is wrong with the formula or sketches
/// its curve.
class FormulaBox : public TextBox {
    Q_OBJECT

public:
    FormulaBox(Store store, QWidget* parent);

    struct Preview {
        std::string formula; ///< as stored
        QString fault;       ///< why the project cannot use it
        Range range;
        double x = 0; ///< the allocation
    };
    void setPreview(Preview preview);

protected:
    Callout::Content calloutContent() const override;

private:
    Preview m_preview;
};

} // namespace dynpert::ui
