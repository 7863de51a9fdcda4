#include "ui/editor/canvas/node_face.h"

#include "core/model/station.h"
#include "ui/editor/canvas/geometry.h"
#include "ui/editor/canvas/node_text.h"
#include "ui/widgets/text/text.h"

#include <QFontMetricsF>
#include <QPainter>

#include <cmath>

namespace dynpert::ui::canvas {
namespace {

// Places are about the node's centre, and font sizes are in pixels at 100%.
constexpr double faceEdge = nodeSize.width() / 2 - 11;
constexpr double figuresY = 10;
constexpr double gaugeY = 21;
constexpr double unitGap = 4;
constexpr double teamY = -5;

/// How a name is set: in the large size if it then fits one line, and otherwise in the small one.
struct NameSizes {
    int large = 0;
    int small = 0;
    double lineSpacing = 0;
};
/// By NodeFace::Detail.
constexpr std::array nameSizes{NameSizes{13, 11, 13}, NameSizes{20, 17, 18}, NameSizes{38, 24, 24}};

QFont sized(const Style& style, int pixels, bool bold = false)
{
    QFont font = style.font;
    font.setPixelSize(pixels);
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    // Hinted text would change its width with the zoom.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double widthOf(const QString& text, const QFont& font)
{
    return QFontMetricsF(font).horizontalAdvance(text);
}

QString elided(const QString& text, const QFont& font, double width)
{
    return QFontMetricsF(font).elidedText(text, Qt::ElideRight, width);
}

/// Whether, on a full face, the team's name gets a line between the activity's name and the figures. A long
/// activity name needs that line itself.
bool hasTeamLine(const NodeLook& look, const Style& style)
{
    return look.team && widthOf(look.label, sized(style, nameSizes.front().small, true)) <= 2 * faceEdge;
}

QColor teamInk(const NodeLook& look, const Style& style)
{
    return look.team && !look.isGhost() ? teamColour(look.team->place, style.palette) : style.theme.faintText;
}

QRectF roomForName(const NodeLook& look, const Style& style, NodeFace::Detail detail)
{
    const QRectF box = NodeFace::nameBox(look);
    switch (detail) {
    case NodeFace::Detail::Full:
        return hasTeamLine(look, style) ? box.translated(0, -7) : box;
    case NodeFace::Detail::Brief:
        return look.team ? box.adjusted(-1, -3, 6, 7) : box.adjusted(-4, -3, 6, 12);
    case NodeFace::Detail::NameOnly:
        return box.adjusted(-5, 0, 8, 16);
    }
    return box;
}

} // namespace

NodeFace::NodeFace(const NodeLook& look, const Style& style, Detail detail) : m_detail(detail)
{
    addName(look, style);
    if (detail == Detail::NameOnly)
        return;
    if (!look.isMilestone) {
        addTeamStripe(look, style);
        if (isBrief())
            addBriefFigures(look, style);
        else
            addFullFigures(look, style);
    }
    addTags(look, style);
}

QRectF NodeFace::nameBox(const NodeLook& look)
{
    // A wait is round on its right.
    return {-faceEdge, look.isMilestone ? milestoneSize.height() / 2 : -26,
            2 * faceEdge - (look.waitTime && !look.isMilestone ? 12 : 0), 26};
}

QColor NodeFace::loadColour(double load, const Theme& theme)
{
    // From here on, one server keeps a project ten times as long as the work takes.
    constexpr double highPercent = 90;
    if (Station{.meanTime = load}.isOverloaded())
        return theme.error;
    return std::round(100 * load) >= highPercent ? theme.warning : theme.current;
}

QColor NodeFace::colourOf(Standing standing, const Theme& theme)
{
    switch (standing) {
    case Standing::Active:
    case Standing::SecondPhase:
    case Standing::InHand:
        return theme.good;
    case Standing::Dormant:
    case Standing::Waiting:
        return theme.warning;
    default:
        return theme.faintText;
    }
}

QRectF NodeFace::write(const QString& text, const QFont& font, const QColor& colour, QPointF anchor,
                       double align)
{
    Words& words = m_words.emplace_back();
    words.layout.setText(text);
    words.layout.setFont(font);
    words.layout.setTextOption(QTextOption(Qt::AlignLeft | Qt::AlignAbsolute));
    words.layout.setCacheEnabled(true);
    words.layout.beginLayout();
    const QTextLine line = words.layout.createLine();
    words.layout.endLayout();
    const QSizeF size(line.naturalTextWidth(), line.height());
    words.topLeft = anchor - QPointF(align * size.width(), size.height() / 2);
    words.colour = colour;
    return {words.topLeft, size};
}

void NodeFace::addName(const NodeLook& look, const Style& style)
{
    const QRectF box = roomForName(look, style, m_detail);
    const NameSizes& sizes = nameSizes[static_cast<std::size_t>(m_detail)];
    const QColor colour = look.isGhost() ? style.theme.faintText : style.text();
    const double align = look.isMilestone ? 0.5 : 0;
    const QPointF anchor(box.left() + align * box.width(), box.center().y());
    QFont font = sized(style, sizes.large, true);
    font.setStrikeOut(look.isGhost());
    if (widthOf(look.label, font) > box.width())
        font.setPixelSize(sizes.small);
    if (widthOf(look.label, font) <= box.width()) {
        write(look.label, font, colour, anchor, align);
        return;
    }
    QTextLayout wrapped(look.label, font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    wrapped.setTextOption(option);
    wrapped.beginLayout();
    QTextLine first = wrapped.createLine();
    first.setLineWidth(box.width());
    const int length = first.textLength();
    wrapped.endLayout();
    const QPointF halfLine(0, sizes.lineSpacing / 2);
    write(look.label.left(length).trimmed(), font, colour, anchor - halfLine, align);
    write(elided(look.label.mid(length), font, box.width()), font, colour, anchor + halfLine, align);
}

double NodeFace::addAmount(const NodeLook& look, const Style& style, QPointF start, int pixels)
{
    if (look.holder.empty())
        return start.x() - unitGap;
    const Theme& theme = style.theme;
    const QString amount = look.amount ? NodeText::amount(*look.amount) : QStringLiteral("?");
    const QString proposed = look.proposed ? u'→' + NodeText::amount(*look.proposed) : QString();
    const QFont font = sized(style, amount.size() + proposed.size() > 7 ? pixels - 2 : pixels, true);
    const double y = start.y();
    double x = write(amount, font, look.isGhost() ? theme.faintText : theme.current, start).right();
    if (!look.proposed)
        return x;
    m_arrowColour = style.tinted(theme.proposal, look.proposalIsCurrent ? 1 : outdatedOpacity);
    // The mark keeps the arrow on the left of digits that are written from right to left.
    x = write(u'\u200e' + proposed, font, m_arrowColour, {x, y}).right() + 3;
    const double half = pixels / 3.0;
    const double tip = look.proposed > look.amount ? -half : half;
    m_arrow = QPolygonF({{x, y - tip}, {x + 2 * half, y - tip}, {x + half, y + tip}});
    return x + 2 * half;
}

void NodeFace::addGauge(double load, const Style& style, const QRectF& box)
{
    m_patches.push_back({box, style.tinted(style.text(), 0.14)});
    m_patches.push_back(
        {box.adjusted(0, 0, -box.width() * std::max(0.0, 1 - load), 0), loadColour(load, style.theme)});
}

void NodeFace::addTeamStripe(const NodeLook& look, const Style& style)
{
    constexpr QRectF stripe(-nodeSize.width() / 2 + 2.5, -nodeSize.height() / 2 + 6, 4,
                            nodeSize.height() - 12);
    if (look.team)
        m_patches.push_back({stripe, teamInk(look, style), stripe.width() / 2});
}

void NodeFace::addBriefFigures(const NodeLook& look, const Style& style)
{
    if (!look.team && !look.waitTime) {
        // The amount, and the gauge beside it.
        const double left = std::max(8.0, addAmount(look, style, {-faceEdge - 4, gaugeY - 1}, 18) + 6);
        if (look.load && left + gridStep < faceEdge)
            addGauge(*look.load, style, {left, gaugeY - 4, faceEdge + 2 - left, 7});
        return;
    }
    // The amount, the team's name or the wait's time beside it, and the gauge below both.
    const double left = addAmount(look, style, {-faceEdge - 1, gaugeY - 4}, 17) + unitGap;
    const double right = look.team ? faceEdge + 7 : faceEdge - 4;
    const QFont font = sized(style, 15, look.team.has_value());
    const QString text = look.team ? look.team->label : NodeText::unit(look);
    write(elided(text, font, right - left), font, teamInk(look, style), {left, gaugeY - 3});
    if (look.load)
        addGauge(*look.load, style, {-faceEdge, gaugeY + 6, 2 * faceEdge, 3});
}

void NodeFace::addFullFigures(const NodeLook& look, const Style& style)
{
    const Theme& theme = style.theme;
    const QColor ofTeam = teamInk(look, style);
    const double x = addAmount(look, style, {-faceEdge, figuresY}, 13);
    // Faint text would be lost on a deep shade.
    const QColor quiet = look.criticality ? style.text() : theme.faintText;
    double right = faceEdge;
    if (look.load) {
        const QColor colour = loadColour(*look.load, theme);
        const bool isHigh = colour != theme.current;
        const QString load = Text::load(*look.load);
        const QFont font = sized(style, 10, isHigh);
        if (x + widthOf(load, font) < right)
            right = write(load, font, isHigh ? colour : quiet, {right, figuresY + 1}, 1).left();
        addGauge(*look.load, style, {-faceEdge, gaugeY, 2 * faceEdge, 4});
    }
    const QFont forTeam = sized(style, 11, true);
    const double room = right - x - 2 * unitGap + 1;
    const QPointF unitPlace(x + unitGap, figuresY + 1);
    if (hasTeamLine(look, style)) {
        write(elided(look.team->label, forTeam, 2 * faceEdge), forTeam, ofTeam, {-faceEdge, teamY});
    } else if (look.team) {
        write(elided(look.team->label, forTeam, room), forTeam, ofTeam, unitPlace);
        return;
    }
    const QFont small = sized(style, look.waitTime ? 11 : 10);
    if (const QString unit = NodeText::unit(look); look.waitTime || widthOf(unit, small) < room)
        write(elided(unit, small, room), small, quiet, unitPlace);
}

void NodeFace::addTags(const NodeLook& look, const Style& style)
{
    const Theme& theme = style.theme;
    const QRectF box = look.box().translated(-look.centre);
    const double height = isBrief() ? 19 : 14;
    const double aside = isBrief() ? 5 : 0;
    const auto tag = [&](const QString& text, const QColor& colour, QPointF centre) {
        if (text.isEmpty())
            return;
        const QFont font = sized(style, isBrief() ? 15 : 10, true);
        const double width = write(elided(text, font, 2 * faceEdge), font, style.base(), centre, 0.5).width();
        m_patches.push_back({boxAround(centre, {width + 12, height}), colour, height / 2});
    };
    const std::array revisions{QColor(), theme.good, theme.alternative, theme.baseline};
    tag(NodeText::tag(look.revision), revisions[static_cast<std::size_t>(look.revision)],
        {look.chance == 1 || look.isMilestone ? 0.0 : -16.0, box.top() - aside - (look.isMilestone ? 9 : 2)});
    constexpr double chanceInset = 32;
    tag(NodeText::chance(look.chance), theme.faintText,
        {box.right() - (look.isMilestone ? -8 : chanceInset), box.top() - aside - 2});
    const QPointF below(0, box.bottom() + aside + (look.isMilestone ? 31 + 2 * aside : 3));
    if (look.criticality && look.standing == Standing::None)
        tag(Text::wholePercent(*look.criticality),
            style.tinted(theme.alternative, look.criticalityIsCurrent ? 1 : outdatedOpacity), below);
    else
        tag(NodeText::tag(look.standing), colourOf(look.standing, theme), below);

    // Tables and states call an activity by its id.
    if (const QString id = QString::fromStdString(look.id).simplified();
        id != look.label && !look.isMilestone && !isBrief()) {
        const QFont font = sized(style, 10);
        // The tags above the node take room from it.
        double room = look.revision == Revision::None ? 100 : 36;
        if (look.chance != 1)
            room *= 0.6;
        write(elided(id, font, room), font, theme.faintText, {box.left() + 4, box.top() - 10});
    }
}

void NodeFace::paint(QPainter& painter) const
{
    painter.setPen(Qt::NoPen);
    for (const Patch& patch : m_patches) {
        if (patch.radius == 0) {
            painter.fillRect(patch.box, patch.colour);
        } else {
            painter.setBrush(patch.colour);
            painter.drawRoundedRect(patch.box, patch.radius, patch.radius);
        }
    }
    if (!m_arrow.isEmpty()) {
        painter.setBrush(m_arrowColour);
        painter.drawConvexPolygon(m_arrow);
    }
    for (const Words& words : m_words) {
        painter.setPen(words.colour);
        words.layout.draw(&painter, words.topLeft);
    }
}

} // namespace dynpert::ui::canvas
