#pragma once

#include "ui/widgets/theme/theme.h"

#include <QLabel>

namespace dynpert::ui {

/// A plain-text label in one of the theme's colours, which follows the palette.
class ToneLabel : public QLabel {
    Q_OBJECT

public:
    /// With no tone, it has the palette's text colour.
    explicit ToneLabel(ThemeColour tone = nullptr, QWidget* parent = nullptr);

    void setTone(ThemeColour tone);
    bool isDimmed() const { return m_dimmed; }
    /// Dimmed text shows a result that is outdated.
    void setDimmed(bool dimmed);

protected:
    void changeEvent(QEvent* event) override;

private:
    void recolour();

    ThemeColour m_tone;
    bool m_dimmed = false;
};

} // namespace dynpert::ui
