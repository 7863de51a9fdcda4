#pragma once

#include "core/export/findings.h"
#include "core/io/keywords.h"
#include "ui/exchange/export/picture.h"

namespace dynpert::ui {

enum class ExportFormat { Pdf, Svg, Png, Csv, Xlsx, Dot, MatrixMarket };
/// What is exported.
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

/// The format that the extension of `path` names, in either letter case. Throws a Refusal for any other.
ExportFormat formatOf(const QString& path);
/// Says that `path` ends in none of `extensions`.
Message wrongExtension(const QString& path, const std::string& extensions);
/// The subjects that `format` can hold. The first is the default.
std::vector<Subject> subjectsOf(ExportFormat format);

/// The time limit, in seconds, of each search that an export has to make.
constexpr double exportTimeLimit = 5;

// An export takes three steps, since only the window's thread can draw a chart and it must do nothing slow.
// Each step gives the next, or throws a Refusal.

/// The third step, for any thread. It gives the bytes of the file.
using Rendering = std::function<QByteArray(const Control&)>;

struct PreparedExport {
    std::function<Rendering()> draw; ///< the second step, for the window's thread
    Problems warnings;
};

/// The first step, for any thread. `known` has the project, and any results that need not be found again.
/// `format` must hold `subject`.
PreparedExport prepareExport(exporting::Findings known, Subject subject, ExportFormat format,
                             const OptimizeOptions& options, const Control& control = {});

/// `format` is PDF, SVG or PNG.
Rendering renderingOf(Picture picture, ExportFormat format);

} // namespace dynpert::ui
