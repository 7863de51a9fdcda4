#include "ui/widgets/theme/theme.h"

#include <array>
#include <cmath>

namespace dynpert::ui {
namespace {

bool isDarkPalette(const QPalette& palette)
{
    return palette.color(QPalette::Active, QPalette::Base).lightness() <
           palette.color(QPalette::Active, QPalette::Text).lightness();
}

} // namespace

Theme themeFor(const QPalette& palette)
{
    const QColor base = palette.color(QPalette::Active, QPalette::Base);
    const QColor text = palette.color(QPalette::Active, QPalette::Text);
    const auto pick = [dark = isDarkPalette(palette)](QRgb onLight, QRgb onDark) {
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

QColor teamColour(std::size_t index, const QPalette& palette)
{
    // None is the red of an error or the orange of a proposal.
    constexpr std::array<QRgb, 8> onLight{0x0b7f86, 0x8a4bbf, 0x5c7c12, 0xb8358f,
                                          0x3d55c4, 0x8b5e34, 0x2079a8, 0x5f6b7a};
    constexpr std::array<QRgb, 8> onDark{0x4fd1d9, 0xcba0f5, 0xaed45a, 0xf58fd2,
                                         0x9aa9ff, 0xd9b08a, 0x74c7f2, 0xb0bccb};
    return (isDarkPalette(palette) ? onDark : onLight)[index % onLight.size()];
}

QPalette ownPalette(Scheme scheme)
{
    const auto pick = [scheme](QRgb light, QRgb dark) {
        return QColor(scheme == Scheme::Dark ? dark : light);
    };
    const QColor window = pick(0xf3f4f6, 0x2b2e33);
    const QColor base = pick(0xffffff, 0x1e2024);
    const QColor text = pick(0x1c2026, 0xe4e7eb);
    const QColor button = pick(0xf3f4f6, 0x2d3036);
    const QColor lightEdge = pick(0xffffff, 0x4a4f57);
    const QColor darkEdge = pick(0x9ea4ad, 0x17181b);
    const QColor midEdge = pick(0xc9cdd4, 0x474c54);
    QPalette palette(text, button, lightEdge, darkEdge, midEdge, text, Qt::white, base, window);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.035));
    palette.setColor(QPalette::Highlight, pick(0x2a72c4, 0x3573b9));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, blend(base, text, 0.55));
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::ToolTipText, text);
    palette.setColor(QPalette::Link, themeFor(palette).current);
    palette.setColor(QPalette::LinkVisited, themeFor(palette).alternative);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, blend(window, text, 0.42));
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    return palette;
}

QColor blend(const QColor& from, const QColor& to, double share)
{
    const auto part = static_cast<float>(share);
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), part),
                            std::lerp(from.greenF(), to.greenF(), part),
                            std::lerp(from.blueF(), to.blueF(), part));
}

} // namespace dynpert::ui
