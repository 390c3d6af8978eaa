#include "ui/features/lessons/steps/tree_drawing.h"

#include "engine/lessons/branching/branch_words.h"

#include <QPainter>

#include <set>

namespace mathprog::ui {
namespace {

struct NodeLook {
    Role ink;
    Role ground;
    const char* sign;
};

NodeLook lookOfNode(const BranchNode& node) {
    using enum BranchNode::Outcome;
    if (node.outcome == Integer)
        return {Role::Good, Role::GoodGround, "✓ "};
    if (node.outcome == Infeasible || node.outcome == Unbounded)
        return {Role::Bad, Role::BadGround, "✗ "};
    if (node.outcome == Bounded || node.outcome == BoundedByRounding)
        return {Role::Warning, Role::WarningGround, "✗ "};
    return {Role::Muted, Role::Raised, ""};
}

constexpr MarkedText::Style branchStyle{.scale = 0.92};
constexpr MarkedText::Style nodeValueStyle{.bold = true};
constexpr MarkedText::Style nodePointStyle{.scale = 0.85};
constexpr MarkedText::Style nodeNumberStyle{.words = Role::Muted, .bold = true, .scale = 0.8};

} // namespace

TreeDrawing::TreeDrawing(std::shared_ptr<const BranchTree> tree, const StepInk& ink, Form form)
    : tree_(std::move(tree)), ink_(ink), form_(form) {
    const bool isLow = form != Form::Full;
    bool hasPoints = false;
    const double em = ink.em;
    double width = 4 * em;
    double branchWidth = 0;
    double across = 0;
    std::size_t depth = 0;
    std::set<BranchNode::Outcome> outcomes{BranchNode::Outcome::Open};
    for (std::size_t index = 0; index < tree_->nodes.size(); ++index) {
        const BranchNode& node = tree_->nodes[index];
        if (outcomes.insert(node.outcome).second && (!isLow || nodeValueText(node).empty()))
            for (const bool isBest : {false, true})
                width = std::max(width, outcomeText(node, isBest).size().width());
        width = std::max(width, valueText(node, false).size().width() + em / 2);
        if (const std::string point = nodePointText(*tree_, index); form != Form::Flat && !point.empty()) {
            width = std::max(width, MarkedText(point, ink, nodePointStyle).size().width() - em / 2);
            hasPoints = true;
        }
        branchWidth = std::max(branchWidth, MarkedText(branchText(*tree_, index), ink, branchStyle).size().width());
        across = std::max(across, node.across);
        depth = std::max(depth, node.depth);
    }
    nodeSize_ = {width + 1.2 * em, ((isLow ? 1.6 : 2.9) + (hasPoints ? 1.1 : 0)) * em};
    pitch_ = {std::max(nodeSize_.width() + 1.5 * em, branchWidth + em), nodeSize_.height() + (isLow ? 2.1 : 2.6) * em};
    size_ = {(across + 1) * pitch_.width(),
             static_cast<double>(depth) * pitch_.height() + nodeSize_.height() + 1.2 * em};
}

QRectF TreeDrawing::box(std::size_t node) const {
    const BranchNode& place = tree_->nodes[node];
    return {{(place.across + 0.5) * pitch_.width() - nodeSize_.width() / 2,
             static_cast<double>(place.depth) * pitch_.height() + 0.7 * ink_.em},
            nodeSize_};
}

MarkedText TreeDrawing::outcomeText(const BranchNode& node, bool isBest) const {
    const NodeLook look = lookOfNode(node);
    return {isBest ? "★ " + markedTranslation(Message::tr("best")) : look.sign + markedTranslation(outcomeLabel(node)),
            ink_,
            {.words = look.ink, .bold = isBest, .scale = 0.88}};
}

MarkedText TreeDrawing::valueText(const BranchNode& node, bool isBest) const {
    const NodeLook look = lookOfNode(node);
    if (form_ == Form::Full || look.ink == Role::Muted)
        return {nodeValueText(node), ink_, nodeValueStyle};
    return {(isBest ? "★ " : look.sign) + nodeValueText(node), ink_, {.words = look.ink, .bold = true}};
}

void TreeDrawing::paintBranch(QPainter& painter, std::size_t node, bool isSolved, bool leadsToSelected) const {
    const QRectF above = box(*tree_->nodes[node].parent);
    const QPointF end(box(node).center().x(), box(node).top());
    const double fork = above.bottom() + (form_ == Form::Full ? 0.55 : 0.4) * ink_.em;
    painter.setPen(QPen(ink_.colour(leadsToSelected ? Role::Accent : Role::Faint), ink_.em / (leadsToSelected ? 7 : 12),
                        isSolved ? Qt::SolidLine : Qt::DashLine, Qt::FlatCap, Qt::RoundJoin));
    painter.drawPolyline(
        QPolygonF({{above.center().x(), above.bottom()}, {above.center().x(), fork}, {end.x(), fork}, end}));
    const MarkedText label(branchText(*tree_, node), ink_, branchStyle);
    QRectF room({}, label.size());
    room.moveCenter({end.x(), (fork + end.y()) / 2 - 0.05 * ink_.em});
    painter.fillRect(room, ink_.colour(Role::Surface));
    label.paint(painter, room.topLeft());
}

void TreeDrawing::paintNode(QPainter& painter, std::size_t index, bool isBest, bool isUndecided) const {
    const BranchNode& node = tree_->nodes[index];
    const NodeLook look = lookOfNode(isUndecided ? BranchNode() : node);
    const QRectF frame = box(index);
    const double em = ink_.em;
    painter.setPen(QPen(ink_.colour(look.ink == Role::Muted ? Role::Faint : look.ink), em / 13));
    painter.setBrush(ink_.colour(look.ground));
    painter.drawRoundedRect(frame, em / 2, em / 2);

    const auto centre = [&](const MarkedText& text, QPointF middle) {
        text.paint(painter, middle - QPointF(text.size().width(), text.size().height()) / 2);
    };
    std::vector<MarkedText> lines;
    if (!nodeValueText(node).empty())
        lines.push_back(isUndecided ? MarkedText(nodeValueText(node), ink_, nodeValueStyle) : valueText(node, isBest));
    // Of many variables, the one that is shown is that to branch on.
    if (const std::string point = nodePointText(*tree_, index);
        form_ != Form::Flat && !point.empty() && (!isUndecided || point.ends_with(')')))
        lines.emplace_back(point, ink_, nodePointStyle);
    if (form_ == Form::Full || lines.empty())
        lines.push_back(isUndecided ? MarkedText("?", ink_, {.words = Role::Accent, .bold = true})
                                    : outcomeText(node, isBest));
    double down = (1 - static_cast<double>(lines.size())) / 2;
    for (const MarkedText& line : lines)
        centre(line, frame.center() + QPointF(0, 1.15 * em * std::exchange(down, down + 1)));
    const MarkedText number(std::to_string(index + 1), ink_, nodeNumberStyle);
    QRectF badge(0, 0, std::max(1.3 * em, number.size().width() + 0.5 * em), 1.3 * em);
    badge.moveCenter(frame.topLeft() + QPointF(badge.width() / 2 - 0.55 * em, 0.1 * em));
    painter.setPen(QPen(ink_.colour(Role::Faint), em / 13));
    painter.setBrush(ink_.colour(Role::Surface));
    painter.drawRoundedRect(badge, 0.65 * em, 0.65 * em);
    centre(number, badge.center());
}

void TreeDrawing::paint(QPainter& painter, const QRectF& part, const Moment& moment) const {
    const std::size_t solved = moment.solved;
    const std::size_t decided = solved - (moment.isUndecided ? 1 : 0);
    const std::optional<std::size_t> selected = moment.selected;
    const std::vector<BranchNode>& nodes = tree_->nodes;
    const double em = ink_.em;
    const auto isShown = [&](std::size_t node) {
        const std::size_t parent = nodes[node].parent.value_or(0);
        return (node == 0 || parent < decided) &&
               box(node).united(box(parent)).marginsAdded({pitch_.width(), em, pitch_.width(), em}).intersects(part);
    };
    for (std::size_t node = 1; node < nodes.size(); ++node)
        if (isShown(node))
            paintBranch(painter, node, node < solved, false);
    for (std::size_t node = selected.value_or(0); node > 0; node = *nodes[node].parent)
        paintBranch(painter, node, true, true);
    if (selected) {
        painter.setPen(QPen(ink_.colour(Role::Accent), em / 6));
        painter.setBrush(ink_.colour(Role::Selection));
        painter.drawRoundedRect(box(*selected).marginsAdded(QMarginsF() + em / 5), 0.7 * em, 0.7 * em);
    }
    for (std::size_t node = 0; node < nodes.size(); ++node) {
        if (!isShown(node))
            continue;
        if (node < solved) {
            paintNode(painter, node, decided > 0 && nodes[decided - 1].best == node, node == decided);
            continue;
        }
        painter.setPen(QPen(ink_.colour(Role::Faint), em / 13, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box(node), em / 2, em / 2);
        const MarkedText open = outcomeText({}, false);
        open.paint(painter, box(node).center() - QPointF(open.size().width(), open.size().height()) / 2);
    }
}

} // namespace mathprog::ui
