#include "ui/common/theme.h"

#include <cmath>

namespace dynpert::ui {

Theme themeFor(const QPalette& palette)
{
    const QColor base = palette.color(QPalette::Active, QPalette::Base);
    const QColor text = palette.color(QPalette::Active, QPalette::Text);
    const auto pick = [dark = base.lightness() < text.lightness()](QRgb onLight, QRgb onDark) {
        return QColor(dark ? onDark : onLight);
    };
    return {.current = pick(0x1f66b5, 0x6cb2ff),
            .proposal = pick(0xc4540a, 0xffa259),
            .baseline = blend(base, text, 0.55),
            .alternative = pick(0x8a4bbf, 0xcba0f5),
            .good = pick(0x17784a, 0x5fd39a),
            .warning = pick(0x946a00, 0xecc94b),
            .error = pick(0xc22a3a, 0xff7b86),
            .faintText = blend(base, text, 0.65),
            .line = blend(base, text, 0.5),
            .grid = blend(base, text, 0.1)};
}

QColor blend(const QColor& from, const QColor& to, double share)
{
    const auto part = static_cast<float>(share);
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), part),
                            std::lerp(from.greenF(), to.greenF(), part),
                            std::lerp(from.blueF(), to.blueF(), part));
}

} // namespace dynpert::ui
