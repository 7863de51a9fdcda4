#pragma once

class QStyle;

namespace dynpert::ui {

/// The pixels of its width that a tab can give up without cutting its text.
constexpr int spareTabPadding = 12;

/// Fusion with fewer frames: underlined tabs, plain dock titles and hairlines between panels. Unlike a style
/// sheet, it takes every colour from the palette. The caller owns it.
QStyle* makeFlatStyle();

} // namespace dynpert::ui
