#include "engine/study/curve.h"

#include "engine/run/run.h"

#include <algorithm>

namespace mathprog {
namespace {

constexpr std::array<const char*, 2> axisRoles = {"sweep", "second"};

} // namespace

View viewOfSweep(const Sweep& sweep, const SweepChoice& choice) {
    View view{.kind = ViewKind::Curve, .roles = {{"plot", choice.plotted}, {"against", choice.against}}};
    for (std::size_t axis = 0; axis < sweep.axes.size(); ++axis)
        view.roles[axisRoles.at(axis)] = sweep.axes[axis].text();
    if (sweep.tradeOff)
        view.roles["trade-off"] = sweep.tradeOff->text();
    std::erase_if(view.roles, [](const auto& role) { return role.second.empty(); });
    return view;
}

Plot curveOf(const View& view, RunRequest request, const Translate& translate, const std::stop_token& stop) {
    const SweepChoice choice{view.role("plot"), view.role("against")};
    Sweep sweep{.shown = choice.shown()};
    for (const char* role : axisRoles)
        if (!view.role(role).empty())
            sweep.axes.push_back(SweepAxis::parse(view.role(role)));
    if (!view.role("trade-off").empty())
        sweep.tradeOff = TradeOff::parse(view.role("trade-off"));
    SweepTable::Points points;
    const auto take = [&](SweepPoint point) { points.push_back(std::make_shared<const SweepPoint>(std::move(point))); };
    runSweep(std::move(request), sweep, take, stop);
    throwIfStopped(stop);

    const SweepTable table(sweep, points, sweep.shown);
    const bool allFailed =
        std::ranges::all_of(points, [](const auto& point) { return point->status == SweepStatus::Error; });
    for (const auto& point : table.points())
        if ((point->endsSweep || allFailed) && !point->remarks.empty())
            throw Failure({}, std::ranges::min(point->remarks, {}, &SweepRemark::severity).message);
    if (std::ranges::none_of(points, [](const auto& point) { return hasSolution(point->status); }))
        throw Failure({}, Message::tr("no point of this curve has a solution"));
    return plotOfSweep(table, choice, translate);
}

} // namespace mathprog
