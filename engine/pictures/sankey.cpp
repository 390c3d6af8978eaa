#include "engine/pictures/sankey.h"

#include "engine/pictures/graph_layout.h"
#include "engine/text/digit_format.h"

#include <cmath>
#include <numeric>

namespace mathprog {
namespace {

constexpr double barWidth = 10;

/// One edge of a band, which leaves and arrives level.
void appendBend(std::vector<Point2d>& outline, Point2d from, Point2d to) {
    constexpr int pieces = 20;
    for (int piece = 0; piece <= pieces; ++piece) {
        const double share = static_cast<double>(piece) / pieces;
        outline.push_back(
            {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share * share * (3 - 2 * share)});
    }
}

} // namespace

SankeyPicture::SankeyPicture(std::vector<NetworkNode> nodes, std::vector<NetworkArc> arcs)
    : nodes_(std::move(nodes)), arcs_(std::move(arcs)), amounts_(nodes_.size()) {
    std::vector<GraphLink> links;
    std::vector<double> leaving(nodes_.size());
    for (const NetworkArc& arc : arcs_) {
        links.push_back({arc.from, arc.to});
        leaving[arc.from] += arc.weight;
        amounts_[arc.to] += arc.weight;
    }
    std::ranges::transform(amounts_, leaving, amounts_.begin(),
                           [](double in, double out) { return std::max(in, out); });
    layers_ = orderedLayers(layersOf(nodes_.size(), links), links);
    for (std::vector<std::size_t>& layer : layers_)
        std::erase_if(layer, [this](std::size_t node) { return amounts_[node] == 0; });
    std::erase_if(layers_, [](const std::vector<std::size_t>& layer) { return layer.empty(); });
}

double SankeyPicture::heightFor(double width) const {
    const std::size_t most =
        layers_.empty() ? 0 : std::ranges::max(layers_, {}, &std::vector<std::size_t>::size).size();
    return std::clamp(24 * static_cast<double>(most), width * 0.48, width * 1.1);
}

PictureScene SankeyPicture::scene(const PictureFrame& frame) const {
    PictureScene scene;
    const Region2d room = drawMargins(scene, frame, caption);
    const auto totalOf = [this](const std::vector<std::size_t>& layer) {
        return std::accumulate(layer.begin(), layer.end(), 0.0,
                               [this](double sum, std::size_t node) { return sum + amounts_[node]; });
    };
    const auto gapIn = [&](const std::vector<std::size_t>& layer) {
        return std::min(14.0, 0.4 * room.height() / static_cast<double>(layer.size()));
    };
    double scale = HUGE_VAL;
    for (const std::vector<std::size_t>& layer : layers_)
        scale = std::min(scale, (room.height() - gapIn(layer) * static_cast<double>(layer.size())) / totalOf(layer));
    const double stride = (room.width() - barWidth) / std::max(static_cast<double>(layers_.size()) - 1, 1.0);
    std::vector<Region2d> bars(nodes_.size());
    for (std::size_t number = 0; number < layers_.size(); ++number) {
        const std::vector<std::size_t>& layer = layers_[number];
        const double left = room.left + static_cast<double>(number) * stride;
        double top =
            room.centre().y - (totalOf(layer) * scale + gapIn(layer) * static_cast<double>(layer.size() - 1)) / 2;
        for (const std::size_t node : layer) {
            bars[node] = {left, top, left + barWidth, top + amounts_[node] * scale};
            top = bars[node].bottom + gapIn(layer);
        }
    }

    // At each bar, the bands lie in the order of their other ends.
    const auto topsAt = [&](std::size_t NetworkArc::* own, std::size_t NetworkArc::* other) {
        std::vector<std::size_t> order(arcs_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t arc) { return bars[arcs_[arc].*other].centre().y; });
        std::vector<double> used(nodes_.size());
        std::vector<double> tops(arcs_.size());
        for (const std::size_t arc : order) {
            tops[arc] = bars[arcs_[arc].*own].top + used[arcs_[arc].*own];
            used[arcs_[arc].*own] += arcs_[arc].weight * scale;
        }
        return tops;
    };
    const std::vector<double> starts = topsAt(&NetworkArc::from, &NetworkArc::to);
    const std::vector<double> ends = topsAt(&NetworkArc::to, &NetworkArc::from);
    for (std::size_t number = 0; number < arcs_.size(); ++number) {
        const NetworkArc& arc = arcs_[number];
        const bool leadsBack = bars[arc.to].left <= bars[arc.from].left;
        const Point2d from{leadsBack ? bars[arc.from].left : bars[arc.from].right, starts[number]};
        const Point2d to{leadsBack ? bars[arc.to].right : bars[arc.to].left, ends[number]};
        const Point2d height{0, arc.weight * scale};
        std::vector<Point2d> outline;
        appendBend(outline, from, to);
        appendBend(outline, to + height, from + height);
        SceneMark& band = scene.area(std::move(outline), Tint::of(arc.tint.series, leadsBack ? 0.15 : 0.38));
        band.text = arc.tip;
        band.member = arc.member;
        band.stroke = leadsBack ? arc.tint : Tint();
        band.isDashed = leadsBack;
    }
    for (const std::vector<std::size_t>& layer : layers_) {
        const bool isLast = &layer == &layers_.back();
        double free = -HUGE_VAL;
        for (const std::size_t node : layer) {
            const std::string amount = ' ' + briefNumber(amounts_[node]);
            scene.box(bars[node], nodes_[node].tint, 2).text =
                nodes_[node].label + ": " + readableNumber(amounts_[node]);
            if (const double y = bars[node].centre().y; y >= free) {
                const double labelRoom =
                    stride * (layers_.size() - (&layer - layers_.data()) <= 2 ? 0.48 : 0.9) - barWidth;
                scene.words({isLast ? bars[node].left - 5 : bars[node].right + 5, y},
                            fitted(nodes_[node].label, labelRoom - frame.measure(amount, labelSize, false), frame) +
                                amount,
                            isLast ? SceneMark::Anchor::End : SceneMark::Anchor::Start, textTint);
                free = y + 13;
            }
        }
    }
    return scene;
}

} // namespace mathprog
