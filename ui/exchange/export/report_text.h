#pragma once

#include "core/export/findings.h"
#include "ui/exchange/export/pages.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// The sentences and tables of the report, for a reader who does not know the model. All text is plain.
struct ReportText {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ReportText)

public:
    const exporting::Findings& findings;
    const Model& model;

    /// What to do, in one sentence.
    QString advice() const;
    /// The largest changes that the advice asks for, a sentence each.
    QStringList moves() const;
    std::vector<Pages::Tile> tiles() const;
    /// Paragraphs on what the advice attains, and how far it can be trusted.
    QStringList justification() const;

    Sheet goals() const;
    Sheet allocation() const;
    Sheet percentiles() const;
    bool isOnQueues() const { return project().timeModel == TimeModel::Queues; }
    // These three compare the two models, so Findings::otherModel must have a result.
    /// The forecast of the recommended allocation on the queues.
    const Forecast& simulated() const;
    /// The chain's figures beside those of the queues.
    Sheet check() const;
    QString verdict() const;

    QStringList assumptions() const;

private:
    const Project& project() const { return findings.project; }
    QString figure(Objective objective, const Forecast* plan) const;
    /// The activities and teams whose proposed allocation differs from the current one, in the digits that
    /// are shown.
    std::vector<std::size_t> changed() const;
    bool isChanged(std::size_t holder) const;
    QString goalsMet() const;
    /// Whether the proposal is proven best.
    QString optimality() const;
};

} // namespace dynpert::ui
