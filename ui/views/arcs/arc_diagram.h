#pragma once

#include "core/network/cuts.h"
#include "ui/widgets/diagram/diagram.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// A project's AoA network, laid out. Nodes are its events and edges its arcs, index for index.
struct ArcDiagram {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::ArcDiagram)

public:
    static constexpr std::size_t mostCuts = 200;

    struct Form {
        bool withPhases = false;
        bool withNames = true; ///< ids alone keep it small
    };

    ArcNetwork network;
    Diagram diagram;
    QStringList arcNames; ///< as in a state's label: "4", "4:2", and "d1" for a dummy
    std::vector<Cut> cuts;
    bool hasMoreCuts = false;

    /// Needs only the links to be right, and throws a Refusal when they are not. It blocks as layOut() does.
    static ArcDiagram of(const Project& project, Form form, const Control& control = {});

    /// In the style of Table 1: "(1,4*,6)".
    QString label(const Partition& partition) const;

private:
    static Diagram::Edge edgeFor(const Arc& arc, const QString& name, const Project& project, Form form);
};

} // namespace dynpert::ui
