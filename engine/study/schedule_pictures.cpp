// Turns the times and assignments of a solution into a Gantt chart or a roster.

#include "engine/analysis/members/lookup.h"
#include "engine/pictures/gantt.h"
#include "engine/pictures/roster.h"
#include "engine/study/solution_pictures.h"
#include "engine/text/words.h"

#include <cmath>
#include <numeric>

namespace mathprog {
namespace {

constexpr std::size_t mostBars = 20'000;

/// Numbers labels in the order in which they come.
struct LabelList {
    std::size_t numberOf(const std::string& label) {
        const auto [known, isNew] = numbers.try_emplace(label, labels.size());
        if (isNew)
            labels.push_back(label);
        return known->second;
    }

    std::vector<std::string> labels;
    std::unordered_map<std::string, std::size_t> numbers;
};

/// Those of an index that the list has, in the model's order.
LabelList labelsIn(const RoleList& list, std::size_t role) {
    const Dimension& index = *list.index(role);
    std::vector<bool> isUsed(index.labels.size());
    for (std::size_t row = 0; row < list.size(); ++row)
        isUsed[index.keys[list.member(row)]] = true;
    LabelList found;
    for (std::uint32_t key = 0; key < isUsed.size(); ++key)
        if (isUsed[key])
            found.numberOf(index.labelText(key));
    return found;
}

/// Beyond the colours that there are, they come round again.
std::vector<int> coloursOf(const std::vector<std::string>& labels, const Study& study) {
    const std::size_t count = std::min<std::size_t>(labels.size(), colourCount);
    std::vector<int> colours =
        study.colours->assign({labels.begin(), labels.begin() + static_cast<std::ptrdiff_t>(count)});
    while (colours.size() < labels.size())
        colours.push_back(colours[colours.size() - count]);
    return colours;
}

std::vector<LegendEntry> legendOf(const std::vector<std::string>& labels, const std::vector<int>& colours,
                                  double opacity) {
    std::vector<LegendEntry> legend;
    for (std::size_t at = 0; at < labels.size() && labels.size() <= colourCount; ++at)
        legend.push_back({labels[at], Tint::of(colours[at], opacity)});
    return legend;
}

std::size_t rowsDrawn(const RoleList& list, Caption& caption, const Study& study) {
    if (list.size() > mostBars)
        caption.notes.push_back(Message::tr("The picture has the first %1 of %2 members")
                                    .with(mostBars, list.size())
                                    .text(study.translate));
    return std::min(list.size(), mostBars);
}

Lookup lookupFor(const MemberTable& source, const RoleList& list) {
    Lookup lookup(source, list.grid().table());
    if (!lookup.fits())
        throw Failure(
            {}, Message::tr("'%1' does not have the indexes of '%2'").with(source.name, list.grid().table().name));
    return lookup;
}

bool endsBefore(const GanttTask& first, const GanttTask& second) {
    return first.end <= second.start + 1e-6 * std::max(1.0, std::abs(first.end));
}

/// Each bar waits for the one before it in its group.
void linkInTurn(const std::vector<GanttTask>& tasks, const std::vector<std::size_t>& groups,
                std::vector<GraphLink>& links) {
    std::vector<std::size_t> order(tasks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {},
                      [&](std::size_t task) { return std::tuple(groups[task], tasks[task].start, tasks[task].end); });
    for (std::size_t at = 1; at < order.size(); ++at)
        if (groups[order[at - 1]] == groups[order[at]] && endsBefore(tasks[order[at - 1]], tasks[order[at]]))
            links.push_back({order[at - 1], order[at]});
}

/// A model may list a pair in either order, and the solution tells which comes first.
void linkPairs(const std::vector<GanttTask>& tasks, const std::vector<std::size_t>& jobOfTask, const LabelList& jobs,
               const MemberTable& pairs, std::vector<GraphLink>& links) {
    if (pairs.dimensions.size() != 2)
        throw Failure({}, Message::tr("'%1' must have pairs of tasks").with(pairs.name));
    std::vector<std::vector<std::size_t>> tasksOfJob(jobs.labels.size());
    for (std::size_t task = 0; task < tasks.size(); ++task)
        tasksOfJob[jobOfTask[task]].push_back(task);
    for (std::size_t member = 0; member < pairs.size; ++member) {
        const auto jobAt = [&](const Dimension& index) {
            return jobs.numbers.find(index.labelText(index.keys[member]));
        };
        const auto one = jobAt(pairs.dimensions[0]);
        const auto other = jobAt(pairs.dimensions[1]);
        if (one == jobs.numbers.end() || other == jobs.numbers.end() ||
            pairs.value(member, Field::Value) == Symbol(0.0))
            continue;
        for (const std::size_t a : tasksOfJob[one->second])
            for (const std::size_t b : tasksOfJob[other->second])
                if (a != b && (endsBefore(tasks[a], tasks[b]) || endsBefore(tasks[b], tasks[a])))
                    links.push_back(endsBefore(tasks[a], tasks[b]) ? GraphLink{a, b} : GraphLink{b, a});
    }
}

} // namespace

std::shared_ptr<const Picture> ganttOf(const View& view, const Grid& grid, const Study& study,
                                       const std::stop_token& stop) {
    const RoleList list(view, grid, study, {"task", "resource"}, 1, stop);
    const bool isEnd = view.role("duration").empty();
    const auto lengths = list.other(view.role(isEnd ? "end" : "duration"));
    if (!lengths)
        throw Failure({},
                      Message::tr("a Gantt chart needs the duration or the end of each task; choose one in Set Up"));
    const Lookup length = lookupFor(*lengths, list);
    const auto resources = list.index(1) ? nullptr : list.other(view.role("resource"));
    const auto resource = resources ? std::optional(lookupFor(*resources, list)) : std::nullopt;
    const bool hasResources = list.index(1) || resource;

    Caption caption = list.caption();
    LabelList jobs = labelsIn(list, 0);
    LabelList lanes = list.index(1) ? labelsIn(list, 1) : resource ? LabelList() : jobs;
    const std::vector<int> colours =
        hasResources ? coloursOf(jobs.labels, study) : std::vector<int>(jobs.labels.size());
    std::vector<GanttTask> tasks;
    std::vector<std::size_t> jobOfTask;
    std::vector<std::size_t> laneOfTask;
    const std::size_t count = rowsDrawn(list, caption, study);
    for (std::size_t row = 0; row < count; ++row) {
        const std::optional<double> start = list.value(row);
        const Symbol given = length.at(list.member(row));
        if (!start || !given.isNumber() || std::abs(given.number()) == noBound)
            continue;
        const double end = std::max(given.number() + (isEnd ? 0 : *start), *start);
        const std::string job = list.label(row, 0);
        const Symbol lane = resource ? resource->at(list.member(row)) : Symbol::none();
        const std::string times = view.digits.written(*start) + "–" + view.digits.written(end);
        jobOfTask.push_back(jobs.numberOf(job));
        laneOfTask.push_back(lanes.numberOf(list.index(1)   ? list.label(row, 1)
                                            : lane.isNone() ? job
                                                            : plainText(lane)));
        tasks.push_back({laneOfTask.back(), *start, end, std::nullopt, colours[jobOfTask.back()],
                         hasResources ? job : times,
                         joined({job + (hasResources ? ", " + lanes.labels[laneOfTask.back()] : ""), times}, ": "),
                         list.member(row)});
    }
    if (tasks.size() < count)
        caption.notes.push_back(Message::tr("Tasks without a start or an end, which are not drawn: %1")
                                    .with(count - tasks.size())
                                    .text(study.translate));

    std::vector<GraphLink> links;
    linkInTurn(tasks, jobOfTask, links);
    if (hasResources)
        linkInTurn(tasks, laneOfTask, links);
    const auto pairs = list.other(view.role("order"));
    if (pairs)
        linkPairs(tasks, jobOfTask, jobs, *pairs, links);
    // A task that the filters hide could hold up the others.
    if ((pairs || hasResources) &&
        tasks.size() ==
            grid.table().size / (view.across == Across::OneRun ? 1 : grid.table().dimensions.back().labels.size())) {
        findFloats(tasks, links);
        for (GanttTask& task : tasks)
            task.tip += " · " + (task.isCritical() ? Message::tr("critical")
                                                   : Message::tr("float %1").with(view.digits.written(*task.slack)))
                                    .text(study.translate);
        caption.subtitle +=
            (caption.subtitle.empty() ? "" : " · ") +
            Message::tr("The critical path is dark and outlined; a thin line is float").text(study.translate);
    }
    const auto picture = std::make_shared<GanttPicture>(std::move(lanes.labels), std::move(tasks));
    picture->caption = std::move(caption);
    if (hasResources)
        picture->legend = legendOf(jobs.labels, colours, 1);
    return picture;
}

std::shared_ptr<const Picture> rosterOf(const View& view, const Grid& grid, const Study& study,
                                        const std::stop_token& stop) {
    const RoleList list(view, grid, study, {"row", "column", "label"}, 2, stop);
    Caption caption = list.caption();
    LabelList rows = labelsIn(list, 0);
    LabelList columns = labelsIn(list, 1);
    if (list.size() == 0)
        throw Failure({}, Message::tr("no member passes the filters"));
    LabelList kinds = list.index(2) ? labelsIn(list, 2) : LabelList();
    std::vector<RosterEntry> entries;
    std::size_t filled = 0;
    for (std::size_t row = 0; row < list.size(); ++row) {
        const std::optional<double> number = list.value(row);
        const Symbol value = list.grid().table().value(list.member(row), list.grid().layout().field);
        const std::string text = number             ? view.digits.written(*number)
                                 : value.isString() ? std::string(value.string())
                                                    : "";
        if (number == 0 || text.empty() || ++filled > mostBars)
            continue;
        const bool isChoice = number == 1 && list.grid().table().subject != Subject::Parameter;
        const std::string kind = list.index(2) ? list.label(row, 2) : isChoice ? list.label(row, 0) : text;
        entries.push_back({rows.numberOf(list.label(row, 0)), columns.numberOf(list.label(row, 1)),
                           list.index(2) && number != 1 ? joined({text, kind}, " × ") : kind,
                           static_cast<int>(kinds.numberOf(kind)),
                           list.grid().labels(list.member(row), Zone::Rows) + ": " + text, list.member(row)});
    }
    if (filled > mostBars)
        caption.notes.push_back(
            Message::tr("The picture has the first %1 of %2 members").with(mostBars, filled).text(study.translate));
    const std::vector<int> colours = coloursOf(kinds.labels, study);
    for (RosterEntry& entry : entries)
        entry.colour = colours[entry.colour];
    const auto picture =
        std::make_shared<RosterPicture>(std::move(rows.labels), std::move(columns.labels), std::move(entries));
    picture->caption = std::move(caption);
    picture->legend = legendOf(kinds.labels, colours, 0.42);
    return picture;
}

} // namespace mathprog
