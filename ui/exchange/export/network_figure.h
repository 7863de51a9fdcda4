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

    /// With the outline and number of each part.
    void addWhole(Pages& pages) const;
    /// Nothing where the whole can be read, or the parts are too many to leaf through.
    void addParts(Pages& pages) const;

private:
    bool m_hasFlow = false; ///< teams, waits, chances or rework
    Picture m_picture;
    double m_scale; ///< of the whole
    double m_partScale = 1;
    std::vector<QRectF> m_parts;
};

} // namespace dynpert::ui
