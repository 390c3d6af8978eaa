#include "engine/pictures/network.h"

#include "engine/pictures/graph_layout.h"

#include <cmath>
#include <set>

namespace mathprog {
namespace {

using Anchor = SceneMark::Anchor;
using Look = NetworkArc::Look;

/// Gives labels places where they cover no other.
class LabelRoom {
public:
    explicit LabelRoom(const Region2d& room) : room_(room) {}

    void take(const Region2d& place) { taken_.push_back(place); }
    bool tryTake(const Region2d& place) {
        const bool isFree = place.left >= room_.left && place.right <= room_.right && place.top >= room_.top &&
                            place.bottom <= room_.bottom &&
                            std::ranges::none_of(taken_, [&](const Region2d& other) { return other.overlaps(place); });
        if (isFree)
            take(place);
        return isFree;
    }

private:
    Region2d room_;
    std::vector<Region2d> taken_;
};

Region2d around(Point2d centre, double width, double height) {
    return {centre.x - width / 2, centre.y - height / 2, centre.x + width / 2, centre.y + height / 2};
}

/// The part of a segment that lies in a room, as shares of its length.
std::optional<std::pair<double, double>> clipped(Point2d from, Point2d to, const Region2d& room) {
    double first = 0;
    double last = 1;
    const auto cut = [&](double start, double step, double low, double high) {
        if (step == 0)
            return start >= low && start <= high;
        first = std::max(first, std::min((low - start) / step, (high - start) / step));
        last = std::min(last, std::max((low - start) / step, (high - start) / step));
        return first < last;
    };
    return cut(from.x, to.x - from.x, room.left, room.right) && cut(from.y, to.y - from.y, room.top, room.bottom)
               ? std::optional(std::pair(first, last))
               : std::nullopt;
}

class NetworkDrawing {
public:
    NetworkDrawing(PictureScene& scene, const PictureFrame& frame, const NetworkPicture& network, const Region2d& room,
                   std::vector<Point2d> spots)
        : scene_(scene), frame_(frame), network_(network), room_(room), spots_(std::move(spots)), labels_(room) {
        for (std::size_t node = 0; node < spots_.size(); ++node)
            if (around(spots_[node], 1, 1).overlaps(room))
                inView_.push_back(node);
        const double spacing = std::sqrt(room.width() * room.height() / static_cast<double>(inView_.size() + 1));
        radius_ = std::clamp(spacing / 11, 1.5, 7.0);
    }

    void drawArc(const NetworkArc& arc, bool hasReverse) {
        const Point2d along = spots_[arc.to] - spots_[arc.from];
        const double length = std::hypot(along.x, along.y);
        if (length < 1e-6)
            return;
        const Point2d unit = along * (1 / length);
        const Point2d side{-unit.y, unit.x};
        const double width =
            arc.look == Look::Faint ? 1 : std::max(arc.look == Look::Strong ? 3.0 : 1.2, arc.weight * (radius_ + 0.5));
        const Point2d offset = side * (hasReverse ? width / 2 + 1.5 : 0);
        const double head = network_.hasArrows && radius_ > 3 && length > 7 * radius_ ? 5 + width : 0;
        const Point2d from = spots_[arc.from] + offset;
        const Point2d tip = spots_[arc.to] + offset - unit * (head > 0 ? radius_ * 1.3 + 1 : 0);
        const Point2d to = tip - unit * head;
        const auto part = clipped(from, to, room_);
        if (!part)
            return;
        const Tint tint = arc.look == Look::Faint ? Tint{Tint::Tone::Muted, 0, 0.3} : arc.tint;
        const auto at = [&](double share) {
            return from + (to - from) * (part->first + share * (part->second - part->first));
        };
        SceneMark& line = scene_.line({at(0), at(1)}, tint, width);
        line.text = arc.tip;
        line.member = arc.member;
        line.isDashed = arc.isDashed;
        if (head > 0 && part->second == 1)
            scene_.area({tip, to + side * (width / 2 + 2.5), to - side * (width / 2 + 2.5)}, tint);
        if (arc.look == Look::Full && length > 12)
            scene_.line({at(0.75) + side * (width / 2 + 4), at(0.75) - side * (width / 2 + 4)}, textTint, 2);
        if (!arc.label.empty() && length > 45)
            arcLabels_.push_back({&arc, {at(0.5) + offset * 2, at(0.33) + offset * 2, at(0.62) + offset * 2, at(0.2)}});
    }

    void drawNodes() {
        constexpr std::size_t mostLabelled = 400;
        for (const std::size_t number : inView_) {
            const NetworkNode& node = network_.nodes()[number];
            const double size = node.isHub ? radius_ * 1.15 + 1.5 : radius_ * (hasHubs() ? 0.7 : 1);
            const Tint fill = node.isHollow ? groundTint : node.tint;
            SceneMark& mark = node.isHub ? scene_.box(around(spots_[number], 2 * size, 2 * size), fill, size / 3)
                                         : scene_.dot(spots_[number], size, fill);
            mark.stroke = node.isHollow ? mutedTint : groundTint;
            mark.text = node.tip.empty() ? node.label : node.tip;
            if (inView_.size() <= mostLabelled)
                labels_.take(around(spots_[number], 2 * size, 2 * size));
        }
        // Where room is short, the open sites get their labels first.
        std::ranges::stable_sort(inView_, {}, [&](std::size_t node) {
            return std::pair(network_.nodes()[node].isHollow, !network_.nodes()[node].isHub);
        });
        for (std::size_t at = 0; at < inView_.size(); ++at)
            if (inView_.size() <= mostLabelled || (at < mostLabelled && network_.nodes()[inView_[at]].isHub))
                labelNode(inView_[at]);
    }

    void labelArcs() {
        constexpr std::size_t mostLabelled = 60;
        if (arcLabels_.size() > mostLabelled)
            return;
        for (const auto& [arc, places] : arcLabels_) {
            const bool isBold = arc->look == Look::Full || arc->look == Look::Strong;
            const double width = frame_.measure(arc->label, 11, isBold) + 6;
            const auto* const place =
                std::ranges::find_if(places, [&](Point2d spot) { return labels_.tryTake(around(spot, width, 14)); });
            if (place == places.end())
                continue;
            scene_.box(around(*place, width, 14), {Tint::Tone::Ground, 0, 0.88}, 4);
            scene_.words(*place, arc->label, Anchor::Middle, arc->look == Look::Faint ? mutedTint : textTint, 11)
                .isBold = isBold;
        }
    }

private:
    bool hasHubs() const { return network_.nodes().front().isHub; }

    void labelNode(std::size_t number) {
        const NetworkNode& node = network_.nodes()[number];
        const bool isBold = !node.isHollow && (node.isHub || !hasHubs());
        const std::string label = fitted(node.label, 130, frame_, labelSize, isBold);
        const double width =
            std::max(frame_.measure(label, labelSize, isBold), frame_.measure(node.note, 11, false)) + 4;
        const double height = node.note.empty() ? 15 : 28;
        const Point2d reach{width / 2 + radius_ * 1.15 + 3, height / 2 + radius_ * 1.15 + 2};
        const double outwards = spots_[number].x < room_.centre().x ? -1 : 1;
        for (const Point2d offset : {Point2d{0, -reach.y}, Point2d{outwards * reach.x, 0}, Point2d{0, reach.y},
                                     Point2d{-outwards * reach.x, 0}}) {
            const Region2d place = around(spots_[number] + offset, width, height);
            if (!labels_.tryTake(place))
                continue;
            scene_.box(place, {Tint::Tone::Ground, 0, 0.75}, 3);
            scene_.words({place.centre().x, place.top + 7.5}, label, Anchor::Middle, isBold ? textTint : mutedTint)
                .isBold = isBold;
            if (!node.note.empty())
                scene_.words({place.centre().x, place.bottom - 7}, node.note, Anchor::Middle, mutedTint, 11);
            return;
        }
    }

    PictureScene& scene_;
    const PictureFrame& frame_;
    const NetworkPicture& network_;
    Region2d room_;
    std::vector<Point2d> spots_;
    std::vector<std::size_t> inView_;
    LabelRoom labels_;
    double radius_;
    /// With the places to try.
    std::vector<std::pair<const NetworkArc*, std::array<Point2d, 4>>> arcLabels_;
};

} // namespace

NetworkPicture::NetworkPicture(std::vector<NetworkNode> nodes, std::vector<NetworkArc> arcs,
                               const std::stop_token& stop)
    : nodes_(std::move(nodes)), arcs_(std::move(arcs)), isMap_(!nodes_.empty() && nodes_.front().place) {
    std::set<std::pair<std::size_t, std::size_t>> used;
    std::vector<GraphLink> links;
    for (const NetworkArc& arc : arcs_) {
        if (arc.look != Look::Faint || !arc.label.empty())
            used.emplace(arc.from, arc.to);
        if (arc.from != arc.to)
            links.push_back({arc.from, arc.to});
    }
    for (const NetworkArc& arc : arcs_)
        hasReverse_.push_back(used.contains({arc.to, arc.from}) && used.contains({arc.from, arc.to}));
    if (!isMap_) {
        spots_ = layOutGraph(nodes_.size(), links, stop);
        return;
    }
    for (const NetworkNode& node : nodes_)
        spots_.push_back({node.place->x / 4, -node.place->y / 4});
    const auto [west, east] = std::ranges::minmax(spots_, {}, &Point2d::x);
    const auto [north, south] = std::ranges::minmax(spots_, {}, &Point2d::y);
    const double size = std::max({east.x - west.x, south.y - north.y, 1e-300});
    for (Point2d& spot : spots_)
        spot = {(spot.x - west.x) / size, (spot.y - north.y) / size};
    extent_ = {(east.x - west.x) / size, (south.y - north.y) / size};
}

PictureScene NetworkPicture::scene(const PictureFrame& frame) const {
    PictureScene scene;
    const Region2d room = drawMargins(scene, frame, caption, legend);
    Point2d size{std::max(room.width() - std::min(130.0, room.width() / 4), 1.0), std::max(room.height() - 50, 1.0)};
    if (isMap_)
        size.x = size.y = std::min(size.x / std::max(extent_.x, 1e-3), size.y / std::max(extent_.y, 1e-3));
    const Point2d middle{frame.width / 2, frame.height / 2};
    std::vector<Point2d> spots;
    spots.reserve(spots_.size());
    for (const Point2d spot : spots_) {
        const Point2d place =
            room.centre() + Point2d{(spot.x - extent_.x / 2) * size.x, (spot.y - extent_.y / 2) * size.y + 4};
        spots.push_back(middle + (place - middle) * frame.zoom + frame.shift);
    }
    NetworkDrawing drawing(scene, frame, *this, room, std::move(spots));
    for (const bool isFaint : {true, false})
        for (std::size_t arc = 0; arc < arcs_.size(); ++arc)
            if ((arcs_[arc].look == Look::Faint) == isFaint)
                drawing.drawArc(arcs_[arc], hasReverse_[arc]);
    drawing.drawNodes();
    drawing.labelArcs();
    return scene;
}

} // namespace mathprog
