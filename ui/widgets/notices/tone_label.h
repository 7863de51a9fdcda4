#pragma once

#include "ui/widgets/theme/theme.h"

#include <QLabel>

namespace dynpert::ui {

/// A plain-text label in one of the theme's colours, which follows the palette.
class ToneLabel : public QLabel {
    Q_OBJECT

public:
    using Tone = QColor Theme::*;

    /// With no tone, it has the palette's text colour.
    explicit ToneLabel(Tone tone = nullptr, QWidget* parent = nullptr);

    void setTone(Tone tone);
    bool isDimmed() const { return m_dimmed; }
    /// For a result that is outdated.
    void setDimmed(bool dimmed);

protected:
    void changeEvent(QEvent* event) override;

private:
    void recolour();

    Tone m_tone;
    bool m_dimmed = false;
};

} // namespace dynpert::ui
