#pragma once

#include "ui/widgets/notices/tone_label.h"

namespace dynpert::ui {

/// One line that takes whatever width it is given, and ends in an ellipsis where that is too little.
class ElidedLabel : public ToneLabel {
public:
    ElidedLabel();

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace dynpert::ui
