#pragma once

#include "core/export/findings.h"
#include "core/io/keywords.h"
#include "ui/exchange/export/picture.h"

namespace dynpert::ui {

enum class ExportFormat { Pdf, Svg, Png, Csv, Xlsx, Dot, MatrixMarket };
enum class Subject {
    Report,
    Network,
    Arcs,
    Rates,
    Cdf,
    Tables,
    Activities,
    Allocation,
    States,
    Generator,
    Teams,
    Kinds,
    UnderWay,
};

} // namespace dynpert::ui

namespace dynpert {

/// The files' extensions.
template <>
inline constexpr std::array keywords<ui::ExportFormat>{"pdf", "svg", "png", "csv", "xlsx", "dot", "mtx"};
template <>
inline constexpr std::array keywords<ui::Subject>{"report", "network",    "aoa",        "rates",  "cdf",
                                                  "tables", "activities", "allocation", "states", "q",
                                                  "teams",  "kinds",      "under-way"};

} // namespace dynpert

namespace dynpert::ui {

/// By the extension, in either letter case. Throws a Refusal for any other.
ExportFormat formatOf(const QString& path);
/// Says that `path` ends in none of `extensions`.
Message wrongExtension(const QString& path, const std::string& extensions);
/// What `format` can hold; first what it holds unless another is chosen.
std::vector<Subject> subjectsOf(ExportFormat format);

/// In seconds, for each search that an export has to make.
constexpr double exportTimeLimit = 5;

// An export takes three steps, since only the window's thread can draw a chart and it must do nothing slow.
// Each step gives the next, or throws a Refusal.

/// The last step, for any thread.
using Rendering = std::function<QByteArray(const Control&)>;

struct Prepared {
    std::function<Rendering()> draw; ///< for the window's thread
    Problems warnings;
};

/// The first step, for any thread. `known` has the project, and any results that need not be found again.
/// `format` must hold `subject`.
Prepared prepareExport(exporting::Findings known, Subject subject, ExportFormat format,
                       const OptimizeOptions& options, const Control& control = {});

/// `format` is PDF, SVG or PNG.
Rendering renderingOf(Picture picture, ExportFormat format);

} // namespace dynpert::ui
