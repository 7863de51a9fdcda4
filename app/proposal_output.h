#pragma once

#include "core/optimize/refinement.h"

#include <QJsonObject>

namespace dynpert::app {

/// What `optimize` prints.
QJsonObject proposalJson(const Model& model, const Proposal& proposal, const std::vector<double>& cdfTimes);
QString proposalText(const Model& model, const Proposal& proposal, const std::vector<double>& cdfTimes);

/// What --refine adds to it.
QJsonObject refinementJson(const Model& model, const Refinement& refinement);
QString refinementText(const Model& model, const Refinement& refinement);

} // namespace dynpert::app
