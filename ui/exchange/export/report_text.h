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
    /// The largest of the changes that it asks for.
    QStringList moves() const;
    std::vector<Pages::Tile> tiles() const;
    /// What the advice attains, and how far it can be trusted: a paragraph each, or an empty one.
    QStringList grounds() const;

    Sheet goals() const;
    Sheet allocation() const;
    Sheet percentiles() const;
    bool isOnQueues() const { return project().timeModel == TimeModel::Queues; }
    /// The recommended allocation on the queues. Here and for the next two, the other model must have a
    /// result.
    const Forecast& simulated() const;
    /// The chain beside the queues.
    Sheet check() const;
    QString verdict() const;
    QStringList assumptions() const;

private:
    const Project& project() const { return findings.project; }
    QString figure(Objective objective, const Forecast* plan) const;
    /// The activities whose proposed amount differs from the current one as shown.
    std::vector<std::size_t> changed() const;
    bool isChanged(std::size_t activity) const;
    QString goalsMet() const;
    QString standing() const;
};

} // namespace dynpert::ui
