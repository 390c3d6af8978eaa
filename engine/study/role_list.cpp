#include "engine/analysis/members/run_tables.h"
#include "engine/run/run.h"
#include "engine/study/solution_pictures.h"

namespace mathprog {
namespace {

const std::string& nameAfterGrouping(const View& view, const std::string& name) {
    const auto index = std::ranges::find(view.indexes, name, &ViewIndex::name);
    return index == view.indexes.end() || index->filter.groupBy.empty() ? name : index->filter.groupBy;
}

} // namespace

RoleList::RoleList(const View& view, const Grid& grid, const Study& study, std::initializer_list<const char*> roles,
                   std::size_t needed, const std::stop_token& stop)
    : view_(view), study_(study), stop_(stop) {
    const std::vector<Dimension>& dimensions = grid.table().dimensions;
    GridLayout layout = grid.layout();
    const auto isFree = [&](std::size_t index) {
        return std::ranges::count(indexes_, index) == 0 && !dimensions[index].isScenario;
    };
    for (const char* role : roles) {
        std::optional<std::size_t> named;
        for (std::size_t index = 0; index < dimensions.size() && !view.role(role).empty(); ++index)
            if (isFree(index) && dimensions[index].name == nameAfterGrouping(view, view.role(role)))
                named = index;
        indexes_.push_back(named);
    }
    for (std::optional<std::size_t>& index : std::span(indexes_).first(needed)) {
        for (const std::size_t fewest : {2, 0})
            for (std::size_t tried = 0; tried < dimensions.size() && !index; ++tried)
                if (isFree(tried) && dimensions[tried].labels.size() >= fewest && !dimensions[tried].names)
                    index = tried;
        if (!index)
            throw Failure({}, Message::tr("this picture needs a declaration with at least %1 indexes").with(needed));
    }
    for (std::size_t index = 0; index < dimensions.size(); ++index) {
        if (layout.zoneOf(index) != Zone::Filters)
            layout.chosen[index].reset();
        else if (layout.chosen[index] && !isFree(index) && !dimensions[index].isScenario)
            layout.narrow(index, {.ticked = {*layout.chosen[index]}});
        layout.move(index, Zone::Filters, dimensions.size());
    }
    for (const std::optional<std::size_t>& index : indexes_)
        if (index)
            layout.move(*index, Zone::Rows, dimensions.size());
    layout.totals = false;
    layout.sort.reset();
    grid_ = std::make_shared<Grid>(grid.sharedTable(), std::move(layout), stop);
}

std::optional<double> RoleList::value(std::size_t row) const {
    return grid_->numberOf(member(row), grid_->layout().field);
}

const Dimension* RoleList::index(std::size_t role) const {
    return indexes_[role] ? &grid_->table().dimensions[*indexes_[role]] : nullptr;
}

std::string RoleList::label(std::size_t row, std::size_t role) const {
    return index(role)->labelText(index(role)->keys[member(row)]);
}

std::shared_ptr<const MemberTable> RoleList::other(const std::string& name) const {
    if (name.empty())
        return nullptr;
    const NamedRun* run = &study_.shown;
    if (view_.across != Across::OneRun)
        for (const NamedRun& scenario : study_.scenarios)
            run = scenario.name == grid_->layout().chosen.back() ? &scenario : run;
    auto table = run->result ? tableOfRun(*run->result, name, stop_) : nullptr;
    if (!table)
        throw Failure({}, Message::tr("this run has nothing named '%1'").with(name));
    return table;
}

Caption RoleList::caption() const {
    Caption caption = captionOf(view_, *grid_, study_);
    if (const std::optional<Message>& shortfall = grid_->table().shortfall)
        caption.notes.push_back(shortfall->text(study_.translate));
    return caption;
}

} // namespace mathprog
