#include "ui/exchange/export/network_figure.h"

#include "ui/widgets/text/text.h"

#include <QPainter>

#include <map>

namespace dynpert::ui {
namespace {

/// At this scale a node's name is set in about 6 points. Below it, the network is also shown in parts.
constexpr double readableScale = 0.6;
/// A small network is drawn no larger than this, and so are the parts of a large one.
constexpr double largestScale = 0.85;
/// The parts are drawn at this scale if they would be too many at the largest.
constexpr double leastPartScale = 0.66;
constexpr std::size_t mostParts = 48;

bool showsFlow(const canvas::NetworkLook& network)
{
    const auto isSpecial = [](const canvas::NodeLook& node) {
        return node.team || node.waitTime || node.chance != 1;
    };
    const auto isRework = [](const canvas::LinkLook& link) { return link.rework.has_value(); };
    return std::ranges::any_of(network.nodes, isSpecial) || std::ranges::any_of(network.links, isRework);
}

double scaleToFit(QSizeF size, QSizeF room)
{
    return std::min(room.width() / size.width(), room.height() / size.height());
}

/// Each node goes to the cell of a grid that holds its centre, and a part is the room round a cell's nodes.
std::vector<QRectF> readableParts(const canvas::NodeLooks& nodes, const QRectF& bounds, QSizeF room)
{
    constexpr QSizeF roomForLabels(56, 60);
    const QSizeF padded = canvas::nodeSize + roomForLabels;
    // A node at the edge of a cell reaches beyond it, so the cells are smaller than the page by one node.
    const QSizeF pitch = room - padded;
    std::map<std::pair<int, int>, QRectF> cells;
    for (const canvas::NodeLook& node : nodes) {
        const QPointF at = node.centre - bounds.topLeft() - QPointF(padded.width(), padded.height()) / 4;
        cells[{static_cast<int>(at.x() / pitch.width()), static_cast<int>(at.y() / pitch.height())}] |=
            canvas::boxAround(node.centre, padded);
    }
    std::vector<QRectF> parts;
    parts.reserve(cells.size());
    for (const auto& [cell, part] : cells)
        parts.push_back(part);
    return parts.size() > mostParts ? std::vector<QRectF>() : parts;
}

void outlineParts(QPainter& painter, const std::vector<QRectF>& parts, double scale)
{
    constexpr QRectF tab(0, 0, 16, 14);
    constexpr int numberPixels = 10;
    const QColor colour = themeFor(paperPalette()).current;
    for (int i = 0; i < std::ssize(parts); ++i) {
        painter.save();
        painter.translate(parts[i].topLeft());
        painter.scale(1 / scale, 1 / scale);
        painter.setPen(QPen(colour, paperRuleWidth));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF({}, parts[i].size() * scale));
        painter.fillRect(tab, colour);
        painter.setPen(Qt::white);
        painter.setFont(paperFont(numberPixels, true));
        painter.drawText(tab, Qt::AlignCenter, Text::number(i + 1));
        painter.restore();
    }
}

} // namespace

NetworkFigure::NetworkFigure(const canvas::NetworkLook& network, QSizeF room)
    : m_hasFlow(showsFlow(network)), m_picture(pictureOf(network)),
      m_scale(std::min(largestScale, scaleToFit(m_picture.bounds.size(), room)))
{
    if (m_scale >= readableScale)
        return;
    for (const double scale : {largestScale, leastPartScale}) {
        m_partScale = scale;
        m_parts = readableParts(network.nodes, m_picture.bounds, room / scale);
        if (!m_parts.empty())
            break;
    }
    constexpr QMarginsF roomForOutline(10, 10, 10, 10);
    for (const QRectF& part : m_parts)
        m_picture.bounds |= part.marginsAdded(roomForOutline);
    m_scale = scaleToFit(m_picture.bounds.size(), room);
}

void NetworkFigure::addWhole(Pages& pages) const
{
    QString caption =
        tr("An arrow leads from an activity to one that waits for it. Each box has the activity's "
           "allocation (3→4 where a change is proposed) and its load now.");
    if (m_hasFlow)
        caption += u' ' + tr("With a team's name, both are the team's. A box that is round on the right is a "
                             "wait, a percentage above a box is its chance, and a dashed arrow is rework.");
    if (!m_parts.empty())
        caption += u' ' + tr("The numbered parts are enlarged at the end of this report.");
    else if (m_scale < readableScale)
        caption += u' ' + tr("This network is too large to read on paper; enlarge it on a screen.");
    const Picture outlined{m_picture.bounds, [whole = *this](QPainter& painter, const QRectF& area) {
                               whole.m_picture.paint(painter, area);
                               outlineParts(painter, whole.m_parts, whole.m_scale);
                           }};
    pages.heading(tr("Network"));
    pages.picture(outlined, outlined.bounds, m_scale, caption);
}

void NetworkFigure::addParts(Pages& pages) const
{
    for (int i = 0; i < std::ssize(m_parts); ++i) {
        pages.heading(tr("Network, part %1 of %2")
                          .arg(Text::number(i + 1), Text::number(static_cast<double>(m_parts.size()))));
        pages.picture(m_picture, m_parts[i], m_partScale, {});
    }
}

} // namespace dynpert::ui
