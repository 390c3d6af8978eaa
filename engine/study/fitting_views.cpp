#include "engine/study/fitting_views.h"

#include "engine/analysis/members/lookup.h"
#include "engine/analysis/members/run_tables.h"
#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "engine/system/function_ref.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

using Words = std::initializer_list<std::string_view>;
using Kind = ModelObject::Kind;

/// Guesses the pictures of one table.
class ViewGuesser {
public:
    ViewGuesser(const RunResult& run, const MemberTable& table, const std::stop_token& stop)
        : run_(run), table_(table), stop_(stop) {
        for (const Dimension& index : table.dimensions)
            if (index.labels.size() > 1 && !index.isScenario && !index.names)
                indexes_.push_back(&index);
        for (std::size_t member = 0; member < table.size; ++member) {
            const Symbol value = table.value(member, Field::Value);
            hasTexts_ |= value.isString();
            isBinary_ &= value == Symbol(0.0) || value == Symbol(1.0);
        }
    }

    std::vector<View> guess() {
        addGantt();
        const bool isBoard =
            hasTexts_ || (isBinary_ && (indexes_.size() > 2 || std::ranges::any_of(indexes_, &Dimension::isTime)));
        if (isBoard)
            addRoster();
        if (!hasTexts_)
            addFlows();
        if (!isBoard && (isBinary_ || table_.has(Field::Kind)))
            addRoster();
        return std::move(views_);
    }

private:
    View& add(ViewKind kind) { return views_.emplace_back(View{.kind = kind, .declaration = table_.name}); }

    /// The names of the other declarations of a kind that have one of the words, if any are given, and pass a test.
    std::vector<std::string> others(Kind kind, Words words, FunctionRef<bool(const MemberTable&)> fits) const {
        constexpr std::size_t mostLookedAt = 200'000;
        std::vector<std::string> names;
        for (std::size_t at = 0; run_.inspector && at < run_.inspector->objects().size(); ++at) {
            const ModelObject& object = run_.inspector->objects()[at];
            if (object.kind != kind || object.name == table_.name ||
                object.indexNames.size() > table_.dimensions.size() ||
                (words.size() > 0 && !hasWord(object.name, words)))
                continue;
            const auto size =
                kind == Kind::Variable ? sizeOfTable(run_, object.name) : run_.inspector->count(object.name, stop_);
            if (const auto other = size && *size <= mostLookedAt ? tableOfRun(run_, object.name, stop_) : nullptr;
                other && fits(*other))
                names.push_back(object.name);
        }
        return names;
    }

    /// The first whose indexes are all among the table's.
    std::string companion(Kind kind, Words words, std::size_t fewestIndexes) const {
        const auto names = others(kind, words, [&](const MemberTable& other) {
            return other.dimensions.size() >= fewestIndexes && other.size > 0 && Lookup(other, table_).fits();
        });
        return names.empty() ? "" : names.front();
    }

    void addGantt() {
        if (indexes_.empty() || indexes_.size() > 2 || isBinary_ || hasTexts_ || indexes_[0]->isTime() ||
            !hasWord(table_.name,
                     {"start", "starts", "begin", "begins", "s", "t", "x", "time", "beginn", "inicio", "início"}))
            return;
        const std::string duration = companion(Kind::Parameter,
                                               {"duration", "dur", "length", "hours", "days", "weeks", "minutes",
                                                "time", "p", "t", "d", "dauer", "duracion", "duración", "duração"},
                                               1);
        const std::string end =
            companion(Kind::Variable, {"end", "finish", "completion", "ende", "fin", "fim"}, indexes_.size());
        if (duration.empty() && end.empty())
            return;
        const Dimension& tasks = *indexes_[0];
        View& view = add(ViewKind::Gantt);
        view.roles = {{"task", tasks.name}, {duration.empty() ? "end" : "duration", duration.empty() ? end : duration}};
        if (const std::string resource =
                indexes_.size() == 2 ? indexes_[1]->name
                                     : companion(Kind::Parameter, {"resource", "machine", "crew", "room", "worker"}, 1);
            !resource.empty())
            view.roles["resource"] = resource;
        // A set of all pairs serves the choice of an order, and prescribes none.
        const auto orders = others(Kind::Set, {}, [&](const MemberTable& set) {
            const auto isOfTasks = [&](const Dimension& index) {
                return sharedLabels(index, tasks) == index.labels.size();
            };
            return set.dimensions.size() == 2 && set.size > 0 && std::ranges::all_of(set.dimensions, isOfTasks) &&
                   indexes_.size() == 1;
        });
        if (!orders.empty())
            view.roles["order"] = orders.front();
    }

    void addRoster() {
        if (indexes_.size() < 2 || indexes_.size() > 3)
            return;
        std::vector<const Dimension*> order = indexes_;
        if (const auto time = std::ranges::find_if(order, &Dimension::isTime); time != order.end())
            std::swap(*time, order[1]);
        View& view = add(ViewKind::Roster);
        view.roles = {{"row", order[0]->name}, {"column", order[1]->name}};
        if (order.size() == 3)
            view.roles["label"] = order[2]->name;
    }

    /// Whether two indexes run over the same things. Numbers are often just names, so there the members must tell.
    bool areSameNodes(const Dimension& from, const Dimension& to) const {
        if (2 * sharedLabels(from, to) < std::min(from.labels.size(), to.labels.size()))
            return false;
        for (std::size_t member = 0; member < table_.size; ++member)
            if (table_.value(member, Field::Value) != Symbol(0.0) &&
                from.labelText(from.keys[member]) == to.labelText(to.keys[member]))
                return false;
        return !from.isNumeric() || table_.size < from.labels.size() * to.labels.size() ||
               from.labels.size() == to.labels.size();
    }

    void addFlows() {
        std::vector<const Dimension*> ends = indexes_;
        std::erase_if(ends, [](const Dimension* index) { return index->isTime(); });
        if (ends.size() < 2 || table_.subject == Subject::Constraint)
            return;
        bool hasSides = true;
        for (std::size_t at = 0; at + 1 < ends.size() && hasSides; ++at)
            if (hasSides = !areSameNodes(*ends[at], *ends[at + 1]); !hasSides)
                ends = {ends[at], ends[at + 1]};
        std::map<std::string, std::string> roles = {{"from", ends[0]->name}, {"to", ends[1]->name}};
        if (hasSides)
            roles["sides"] = "two";
        const auto put = [](auto& into, const char* role, const std::string& names) {
            if (!names.empty())
                into[role] = names;
        };
        if (hasSides && table_.subject == Subject::Variable)
            put(roles, "also",
                joined(others(Kind::Variable, {},
                              [&](const MemberTable& other) {
                                  return other.dimensions.size() == 2 && table_.dimensions.size() == 2 &&
                                         (other.dimensions[0].name == ends[1]->name) !=
                                             (other.dimensions[1].name == ends[0]->name);
                              }),
                       ", "));
        const auto isOverNodes = [&](const MemberTable& other) {
            return other.dimensions.size() == 1 &&
                   (sharedLabels(other.dimensions[0], *ends[0]) > 0 || sharedLabels(other.dimensions[0], *ends[1]) > 0);
        };
        std::map<std::string, std::string> network = roles;
        put(network, "x",
            joined(others(Kind::Parameter, {"x", "east", "easting", "lon", "lng", "long", "longitude"}, isOverNodes),
                   ", "));
        put(network, "y",
            joined(others(Kind::Parameter, {"y", "north", "northing", "lat", "latitude"}, isOverNodes), ", "));
        put(network, "capacity",
            companion(Kind::Parameter, {"capacity", "cap", "limit", "kapazität", "capacidad", "capacidade"}, 2));
        const auto switches = others(Kind::Variable, {}, [&](const MemberTable& other) {
            return hasSides && other.dimensions.size() == 1 && other.dimensions[0].name == ends[0]->name &&
                   other.size > 0 && other.source.problem->isBinary(other.lines[0]);
        });
        put(network, "open", switches.empty() ? "" : switches.front());
        const bool prefersBands = hasSides && !isBinary_ && !network.contains("x") && !network.contains("open");
        add(ViewKind::Network).roles = network;
        if (table_.subject != Subject::Set)
            add(ViewKind::Sankey).roles = roles;
        if (prefersBands && table_.subject != Subject::Set)
            std::swap(views_.back(), views_[views_.size() - 2]);
    }

    const RunResult& run_;
    const MemberTable& table_;
    const std::stop_token& stop_;
    /// Those with several labels.
    std::vector<const Dimension*> indexes_;
    bool isBinary_ = true;
    bool hasTexts_ = false;
    std::vector<View> views_;
};

} // namespace

std::vector<View> fittingViews(const RunResult& run, const MemberTable& table, const std::stop_token& stop) {
    return table.has(Field::Value) && !table.name.empty() ? ViewGuesser(run, table, stop).guess() : std::vector<View>();
}

ViewKind fittingChart(const Grid& grid) {
    constexpr std::size_t fewLabels = 12;
    const GridLayout& layout = grid.layout();
    const auto isLong = [&](std::size_t index) {
        const Dimension& dimension = grid.table().dimensions[index];
        return (dimension.isNumeric() || dimension.isTime()) && dimension.labels.size() > fewLabels;
    };
    const auto isTime = [&](std::size_t index) { return grid.table().dimensions[index].isTime(); };
    if (layout.isPivot() && layout.totals && std::ranges::any_of(layout.columns, isTime) &&
        grid.addsUpAlong(Zone::Rows))
        return std::ranges::any_of(layout.columns, isLong) ? ViewKind::Areas : ViewKind::StackedBars;
    if (grid.bodyRows() <= 10 && std::ranges::any_of(layout.columns, isLong))
        return ViewKind::Lines;
    if (layout.isPivot() && (grid.bodyColumns() > 10 || grid.filledCount() > 240))
        return ViewKind::HeatMap;
    if (layout.rows.size() == 1 && isLong(layout.rows.front()))
        return ViewKind::Lines;
    return layout.isPivot() && layout.totals && grid.addsUpAlong(Zone::Columns) ? ViewKind::StackedBars
                                                                                : ViewKind::Bars;
}

std::optional<View> openingView(const RunResult& run, const std::stop_token& stop) {
    constexpr std::size_t mostLookedAt = 12;
    if (!run.problem || !run.solution || !run.solution->hasValues() || run.problem->columns.size() == 0)
        return std::nullopt;
    std::optional<View> best;
    std::shared_ptr<const MemberTable> firstIndexed;
    const std::vector<Block>& blocks = run.problem->columns.blocks;
    for (const Block& block : std::span(blocks).first(std::min(blocks.size(), mostLookedAt))) {
        if (block.count < 2 || block.origin || block.name.empty())
            continue;
        const auto table = tableOfRun(run, block.name, stop);
        firstIndexed = firstIndexed ? firstIndexed : table;
        if (std::vector<View> views = fittingViews(run, *table, stop); !views.empty() && !best)
            best = std::move(views.front());
    }
    if (best)
        return best;
    const auto table = firstIndexed ? firstIndexed : tableOfRun(run, "", stop);
    return View{.kind = fittingChart(Grid(table, defaultLayout(*table), stop)), .declaration = table->name};
}

std::shared_ptr<const Picture> fittingPicture(const RunResult& run, const Translate& translate,
                                              const std::stop_token& stop) {
    const std::optional<View> view = openingView(run, stop);
    try {
        return view ? pictureOfView(*view, {.shown = {"", std::make_shared<RunResult>(run)}, .translate = translate},
                                    stop)
                    : nullptr;
    } catch (const Failure&) {
        return nullptr;
    }
}

} // namespace mathprog
