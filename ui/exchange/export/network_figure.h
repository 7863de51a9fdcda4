#pragma once

#include "ui/exchange/export/pages.h"

#include <QCoreApplication>

namespace dynpert::ui {

/// A network on the pages of a report. One that cannot be read on a page is cut into numbered parts, with
/// each node whole in one of them.
class NetworkFigure {
    Q_DECLARE_TR_FUNCTIONS(dynpert::ui::NetworkFigure)

public:
    NetworkFigure(const canvas::NetworkLook& network, QSizeF room);

    /// Adds the whole network, with the outline and the number of each part.
    void addWhole(Pages& pages) const;
    /// Adds each part, enlarged. There are none if the whole can be read, or they would be too many to leaf
    /// through.
    void addParts(Pages& pages) const;

private:
    bool m_hasFlow; ///< it shows teams, waits, chances or rework, which the caption then explains
    Picture m_picture;
    double m_scale; ///< of the whole network
    double m_partScale = 1;
    std::vector<QRectF> m_parts;
};

} // namespace dynpert::ui
