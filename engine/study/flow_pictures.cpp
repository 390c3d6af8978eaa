// Turns the flows of a solution into a network or a Sankey diagram.

#include "engine/analysis/members/lookup.h"
#include "engine/pictures/sankey.h"
#include "engine/study/solution_pictures.h"
#include "engine/text/words.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace mathprog {
namespace {

constexpr std::size_t mostArcs = 50'000;

struct ArcFlow {
    std::size_t from;
    std::size_t to;
    double amount;
    std::optional<double> capacity;
    std::optional<std::uint32_t> member;

    bool isFull() const { return capacity > 0 && amount >= *capacity * (1 - 1e-7); }
};

class FlowGraph {
public:
    FlowGraph(const View& view, const Grid& grid, const Study& study, const std::stop_token& stop)
        : view_(view), study_(study), stop_(stop), list_(view, grid, study, {"from", "to"}, 2, stop),
          hasSides_(view.role("sides") == "two"), caption_(list_.caption()) {
        add(list_, list_.other(view.role("capacity")), true);
        for (const std::string& name : splitAt(view.role("also"), ',')) {
            if (const auto table = list_.other(name)) {
                const View plain;
                add(RoleList(plain, Grid(table, defaultLayout(*table), stop), study, {"from", "to"}, 2, stop), nullptr,
                    false);
            }
        }
        // A bound of 1 only says that an arc is chosen or not.
        if (std::ranges::all_of(flows_, [](const ArcFlow& flow) { return flow.capacity.value_or(1) == 1; }))
            for (ArcFlow& flow : flows_)
                flow.capacity.reset();
        const auto used = static_cast<std::size_t>(std::ranges::count_if(flows_, &ArcFlow::amount));
        if (view.kind == ViewKind::Sankey || flows_.size() > std::max(4 * nodes_.size(), 2 * used))
            std::erase_if(flows_, [](const ArcFlow& flow) { return flow.amount == 0; });
        if (flows_.size() > mostArcs) {
            note(Message::tr("The picture has the %1 largest of %2 flows").with(mostArcs, flows_.size()));
            std::ranges::stable_sort(flows_, std::greater(), [](const ArcFlow& flow) { return std::abs(flow.amount); });
            flows_.resize(mostArcs);
        }
        if (const std::size_t loops =
                std::erase_if(flows_, [](const ArcFlow& flow) { return flow.from == flow.to && flow.amount != 0; }))
            note(Message::tr("Flows from a node to itself, which are not drawn: %1").with(loops));
    }

    std::shared_ptr<const Picture> sankey() {
        if (flows_.empty())
            throw Failure({}, Message::tr("all flows are zero"));
        // A negative flow runs the other way.
        for (ArcFlow& flow : flows_)
            if (flow.amount < 0)
                flow = {flow.to, flow.from, -flow.amount, std::nullopt, flow.member};
        colourSources();
        std::vector<NetworkArc> arcs;
        arcs.reserve(flows_.size());
        for (const ArcFlow& flow : flows_)
            arcs.push_back({.from = flow.from,
                            .to = flow.to,
                            .weight = flow.amount,
                            .tint = nodes_[flow.from].tint,
                            .tip = tipOf(flow),
                            .member = flow.member});
        const auto picture = std::make_shared<SankeyPicture>(std::move(nodes_), std::move(arcs));
        picture->caption = caption_;
        return picture;
    }

    std::shared_ptr<const Picture> network() {
        const bool isRoute = !hasSides_ && numberStops();
        const bool isMap = placeNodes();
        const bool hasClosed = markClosed();
        if (hasSides_)
            colourSources();
        double largest = 0;
        for (const ArcFlow& flow : flows_)
            largest = std::max(largest, std::abs(flow.amount));
        const bool areChoices =
            std::ranges::all_of(flows_, [](const ArcFlow& flow) { return flow.amount == 0 || flow.amount == 1; });
        std::vector<NetworkArc> arcs;
        arcs.reserve(flows_.size());
        for (const ArcFlow& flow : flows_) {
            using Look = NetworkArc::Look;
            const Look look = flow.amount == 0 ? Look::Faint
                              : flow.isFull()  ? Look::Full
                              : isRoute        ? Look::Strong
                                               : Look::Plain;
            const bool isLabelled = !areChoices && !(isMap && hasSides_) && (flow.amount != 0 || flow.capacity);
            arcs.push_back(
                {flow.from, flow.to,
                 flow.amount == 0 ? 0
                                  : std::abs(flow.amount) / largest *
                                        (areChoices ? 0.28
                                         : isMap    ? 0.7
                                                    : 1),
                 look, look == Look::Full && !hasSides_ ? Tint::of(1) : Tint::of(nodes_[flow.from].tint.series, 0.7),
                 isLabelled ? amountOf(flow) : "", tipOf(flow), flow.member, flow.amount < 0});
        }
        const auto picture = std::make_shared<NetworkPicture>(std::move(nodes_), std::move(arcs), stop_);
        picture->caption = caption_;
        picture->hasArrows = !hasSides_;
        picture->legend = legend(hasClosed);
        return picture;
    }

private:
    void note(const Message& words) { caption_.notes.push_back(words.text(study_.translate)); }

    std::size_t nodeOf(const Dimension& index, const std::string& label) {
        const auto [known, isNew] = numbers_.try_emplace({hasSides_ ? index.name : "", label}, nodes_.size());
        if (isNew)
            nodes_.push_back({.label = label, .isHub = hasSides_ && index.name == list_.index(0)->name});
        return known->second;
    }

    void add(const RoleList& list, const std::shared_ptr<const MemberTable>& capacities, bool isLinked) {
        const auto lookup =
            capacities ? std::optional<Lookup>(std::in_place, *capacities, list.grid().table()) : std::nullopt;
        if (lookup && !lookup->fits())
            throw Failure(
                {}, Message::tr("'%1' does not have the indexes of '%2'").with(capacities->name, view_.declaration));
        // The tails come first, so that each side keeps the model's order.
        for (const std::size_t role : {0, 1})
            for (std::size_t row = 0; row < list.size(); ++row)
                nodeOf(*list.index(role), list.label(row, role));
        for (std::size_t row = 0; row < list.size(); ++row) {
            const Symbol given = lookup ? lookup->at(list.member(row)) : Symbol::none();
            flows_.push_back({nodeOf(*list.index(0), list.label(row, 0)), nodeOf(*list.index(1), list.label(row, 1)),
                              list.value(row).value_or(0),
                              given.isNumber() && given.number() < noBound ? given.number()
                              : view_.across <= Across::Scenarios && !lookup
                                  ? list.grid().numberOf(list.member(row), Field::Upper)
                                  : std::nullopt,
                              isLinked ? std::optional(list.member(row)) : std::nullopt});
        }
    }

    std::string amountOf(const ArcFlow& flow) const {
        return view_.digits.written(flow.amount) + (flow.capacity ? " / " + view_.digits.written(*flow.capacity) : "");
    }
    std::string tipOf(const ArcFlow& flow) const {
        return nodes_[flow.from].label + " → " + nodes_[flow.to].label + ": " + amountOf(flow);
    }

    /// The largest sources get colours of their own, and pass them on to the nodes that they supply most.
    void colourSources() {
        std::vector<double> leaving(nodes_.size());
        for (const ArcFlow& flow : flows_)
            leaving[flow.from] += std::abs(flow.amount);
        std::vector<std::size_t> sources(nodes_.size());
        std::iota(sources.begin(), sources.end(), 0);
        std::erase_if(sources, [&](std::size_t node) { return leaving[node] == 0; });
        std::ranges::stable_sort(sources, std::greater(), [&](std::size_t node) { return leaving[node]; });
        sources.resize(std::min<std::size_t>(sources.size(), colourCount));
        std::vector<std::string> labels;
        labels.reserve(sources.size());
        for (const std::size_t node : sources)
            labels.push_back(nodes_[node].label);
        const std::vector<int> colours = study_.colours->assign(labels);
        for (NetworkNode& node : nodes_)
            node.tint = Tint::of(colourOfOthers);
        for (std::size_t at = 0; at < sources.size(); ++at)
            nodes_[sources[at]].tint = Tint::of(colours[at]);
        std::vector<double> largest(nodes_.size());
        for (const ArcFlow& flow : flows_) {
            if (view_.kind == ViewKind::Network && leaving[flow.to] == 0 && flow.amount > largest[flow.to]) {
                largest[flow.to] = flow.amount;
                nodes_[flow.to].tint = nodes_[flow.from].tint;
            }
        }
    }

    /// Returns whether the flows are paths and tours, and then numbers the stops of each.
    bool numberStops() {
        std::vector<std::optional<std::size_t>> next(nodes_.size());
        std::vector<bool> isReached(nodes_.size());
        for (const ArcFlow& flow : flows_) {
            if (flow.amount == 0)
                continue;
            if (std::abs(flow.amount - 1) > 1e-6 || next[flow.from] || isReached[flow.to])
                return false;
            next[flow.from] = flow.to;
            isReached[flow.to] = true;
        }
        for (const bool onlyPaths : {true, false}) {
            for (std::size_t start = 0; start < nodes_.size(); ++start) {
                std::optional<std::size_t> node =
                    next[start] && !(onlyPaths && isReached[start]) ? std::optional(start) : std::nullopt;
                for (int stop = 1; node && nodes_[*node].note.empty(); node = next[*node])
                    nodes_[*node].note = Message::tr("stop %1").with(stop++).text(study_.translate);
            }
        }
        return true;
    }

    /// By node. A parameter over a node's own set comes before any other that has its label.
    std::vector<std::optional<double>> valuesAtNodes(const std::string& role) const {
        std::vector<std::optional<double>> values(nodes_.size());
        for (const std::string& name : splitAt(view_.role(role), ',')) {
            const auto table = list_.other(name);
            if (table && table->dimensions.size() != 1)
                throw Failure({}, Message::tr("'%1' must have one index, which runs over the nodes").with(name));
            for (std::size_t member = 0; table && table->has(Field::Value) && member < table->size; ++member) {
                const Dimension& index = table->dimensions.front();
                const Symbol value = table->value(member, Field::Value);
                const std::string label = index.labelText(index.keys[member]);
                const bool hasOwn = numbers_.contains({index.name, label});
                for (const std::string& side : sides())
                    if (const auto node = numbers_.find({side, label});
                        node != numbers_.end() && value.isNumber() &&
                        (hasOwn ? side == index.name : !values[node->second]))
                        values[node->second] = value.number();
            }
        }
        return values;
    }

    std::vector<std::string> sides() const {
        std::vector<std::string> names;
        for (auto node = numbers_.begin(); node != numbers_.end();
             node = numbers_.lower_bound({names.back() + '\0', ""}))
            names.push_back(node->first.first);
        return names;
    }

    bool placeNodes() {
        if (view_.role("x").empty() || view_.role("y").empty() || nodes_.empty())
            return false;
        const auto xs = valuesAtNodes("x");
        const auto ys = valuesAtNodes("y");
        for (std::size_t node = 0; node < nodes_.size(); ++node) {
            if (!xs[node] || !ys[node]) {
                note(Message::tr("%1 has no coordinates, so this is no map").with(nodes_[node].label));
                return false;
            }
        }
        // Away from the equator, a degree of longitude is shorter than one of latitude.
        const auto [south, north] = std::ranges::minmax(ys);
        const bool isInDegrees = hasWord(view_.role("y"), {"lat", "latitude"}) && *south > -90 && *north < 90;
        const double squeeze = isInDegrees ? std::cos((*south + *north) / 360 * std::numbers::pi) : 1;
        for (std::size_t node = 0; node < nodes_.size(); ++node)
            nodes_[node].place = {*xs[node] * squeeze, *ys[node]};
        return true;
    }

    /// Returns whether the view says which nodes are open.
    bool markClosed() {
        const auto values = valuesAtNodes("open");
        std::vector<bool> isUsed(nodes_.size());
        for (const ArcFlow& flow : flows_)
            if (flow.amount != 0)
                isUsed[flow.from] = isUsed[flow.to] = true;
        for (std::size_t node = 0; node < nodes_.size(); ++node)
            nodes_[node].isHollow = values[node] ? *values[node] == 0 : !isUsed[node];
        return !view_.role("open").empty();
    }

    std::vector<LegendEntry> legend(bool hasClosed) const {
        using Key = LegendEntry::Key;
        const Translate& translate = study_.translate;
        std::vector<LegendEntry> entries;
        if (hasClosed)
            entries = {{Message::tr("Open site").text(translate), mutedTint},
                       {Message::tr("Closed site").text(translate), mutedTint, Key::Hollow}};
        if (std::ranges::any_of(flows_, &ArcFlow::isFull))
            entries.push_back({Message::tr("Full, with a bar across it").text(translate),
                               hasSides_ ? textTint : Tint::of(1), Key::Line});
        if (std::ranges::any_of(flows_, [](const ArcFlow& flow) { return flow.amount < 0; }))
            entries.push_back({Message::tr("Below zero").text(translate), mutedTint, Key::Dashes});
        return entries;
    }

    const View& view_;
    const Study& study_;
    const std::stop_token& stop_;
    RoleList list_;
    /// The two indexes run over different things, even where their labels are the same.
    bool hasSides_;
    Caption caption_;
    /// By side and label.
    std::map<std::pair<std::string, std::string>, std::size_t> numbers_;
    std::vector<NetworkNode> nodes_;
    std::vector<ArcFlow> flows_;
};

} // namespace

std::shared_ptr<const Picture> flowPictureOf(const View& view, const Grid& grid, const Study& study,
                                             const std::stop_token& stop) {
    FlowGraph graph(view, grid, study, stop);
    return view.kind == ViewKind::Sankey ? graph.sankey() : graph.network();
}

} // namespace mathprog
