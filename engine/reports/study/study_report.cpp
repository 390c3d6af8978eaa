#include "engine/reports/study/study_report.h"

#include "engine/analysis/series/series_sheets.h"
#include "engine/data/member_pattern.h"
#include "engine/pictures/figure.h"
#include "engine/run/run.h"
#include "engine/study/fitting_views.h"
#include "engine/text/words.h"

#include <cmath>

namespace mathprog {
namespace {

class ListedSheet final : public Sheet {
public:
    ListedSheet(std::vector<Cell> headings, std::size_t labels) : headings_(std::move(headings)), labels_(labels) {}

    std::size_t rowCount() const override { return rows.size(); }
    std::size_t columnCount() const override { return headings_.size(); }
    std::size_t labelColumns() const override { return labels_; }
    Cell heading(std::size_t column) const override { return headings_[column]; }
    Cell cell(std::size_t row, std::size_t column) const override { return rows[row][column]; }

    std::vector<std::vector<Cell>> rows;

private:
    std::vector<Cell> headings_;
    std::size_t labels_;
};

Message outcomeOf(const RunResult& run) {
    return !run.solution || run.outcome == RunResult::Outcome::Failed ? Message::tr("Error")
                                                                      : statusName(run.solution->status);
}

std::string changesOf(const RunRecipe& recipe, const Translate& translate) {
    constexpr std::size_t mostListed = 12;
    std::vector<std::string> changes;
    for (const std::vector<Override>* overrides : {&recipe.inherited, &recipe.run.overrides})
        for (const Override& one : *overrides)
            changes.push_back(one.kind == Override::Kind::Overlay
                                  ? std::filesystem::path(one.target).filename().string()
                                  : one.target + ' ' + std::string(signOf(one.kind)) + ' ' + one.value);
    if (const std::size_t count = changes.size(); count > mostListed) {
        changes.resize(mostListed - 1);
        changes.push_back(Message::tr("%1 others").with(count - changes.size()).text(translate));
    }
    return joined(changes, "; ");
}

StudyPart scenariosPart(const Study& study) {
    const auto objectiveOf = [](const RunResult& run) {
        return run.solution && run.solution->hasValues() ? std::optional(run.solution->objective) : std::nullopt;
    };
    const RunResult& base = *study.scenarios.front().result;
    const std::string name = base.problem ? base.problem->objectiveName() : "";
    const auto isAlike = [&](const NamedRun& run) {
        return !run.result->problem || run.result->problem->objectiveName() == name;
    };
    const bool areAlike = !name.empty() && std::ranges::all_of(study.scenarios, isAlike);
    std::vector<Cell> headings = {Message::tr("Scenario"), Message::tr("Status"),
                                  areAlike ? Cell(name) : Message::tr("Objective")};
    const bool compares = areAlike && study.scenarios.size() > 1 && objectiveOf(base);
    if (compares)
        headings.emplace_back(Message::tr("Difference from %1").with(study.scenarios.front().name));
    const auto sheet = std::make_shared<ListedSheet>(std::move(headings), 2);
    for (const auto& [scenario, run] : study.scenarios) {
        const std::optional<double> objective = objectiveOf(*run);
        sheet->rows.push_back({scenario, outcomeOf(*run), objective ? Cell(*objective) : Cell(), {}});
        if (compares && objective && run.get() != &base)
            sheet->rows.back().back() = std::abs(*objective - *objectiveOf(base)) <= 1e-9 * std::abs(*objective)
                                            ? 0
                                            : *objective - *objectiveOf(base);
    }
    // The same decimals let an objective be read beside its difference.
    const bool isLarge = std::abs(objectiveOf(base).value_or(0)) >= 1000;
    return {.caption = {Message::tr("Scenarios").text(study.translate)},
            .sheet = sheet,
            .digits = isLarge ? DigitFormat{DigitFormat::Style::Fixed, 2, true} : DigitFormat()};
}

StudyPart inputsPart(const std::vector<RunRecipe>& recipes, const Translate& translate) {
    const auto sheet = std::make_shared<ListedSheet>(
        std::vector<Cell>{Message::tr("Scenario"), Message::tr("Files"), Message::tr("Changes")}, 3);
    StudyPart part{.caption = {Message::tr("Inputs").text(translate)}, .sheet = sheet};
    for (const RunRecipe& recipe : recipes) {
        std::vector<std::string> files = {recipe.run.model.filename().string()};
        for (const InputStamp& stamp : recipe.inputs)
            if (const std::string file = stamp.path.filename().string(); std::ranges::count(files, file) == 0)
                files.push_back(file);
        sheet->rows.push_back({recipe.run.name, joined(files, ", "), changesOf(recipe, translate)});
        if (const auto changed = recipe.changedInput())
            part.caption.notes.push_back(Message::tr("%1 was run on a text of %2 that is not the one on the disk now.")
                                             .with(recipe.run.name, changed->filename().string())
                                             .text(translate));
    }
    return part;
}

std::shared_ptr<const Sheet> sheetOfCurve(const Plot& plot) {
    const auto sheet =
        std::make_shared<ListedSheet>(std::vector<Cell>{plot.seriesTitle, plot.categoryTitle, plot.valueTitle}, 1);
    for (std::size_t line = 0; line < plot.values.size(); ++line) {
        const std::string name = (plot.panels.empty() ? "" : plot.panels[line / plot.series.size()] + ", ") +
                                 plot.series[line % plot.series.size()];
        for (std::size_t at = 0; at < plot.categories.size(); ++at)
            if (const std::optional<double>& value = plot.values[line][at])
                sheet->rows.push_back({name,
                                       !plot.xs.empty()         ? Cell(*plot.xs[line][at])
                                       : plot.positions.empty() ? Cell(plot.categories[at])
                                                                : plot.positions[at],
                                       *value});
    }
    return sheet;
}

std::shared_ptr<const Sheet> sheetOfFigure(const FigurePicture& figure) {
    const auto sheet = std::make_shared<ListedSheet>(
        std::vector<Cell>{Message::tr("Scenario"), Message::tr("Value"), Message::tr("Change")}, 1);
    for (const FigurePicture::Entry& entry : figure.entries())
        sheet->rows.push_back({entry.label, entry.value ? Cell(*entry.value) : Cell(), entry.remark});
    return sheet;
}

StudyPart partOf(View view, const Study& study, const std::stop_token& stop) {
    StudyPart part{.caption = {view.name}, .digits = view.digits, .isFigure = view.kind == ViewKind::Figure};
    if (part.isFigure && study.scenarios.size() > 1)
        view.across = Across::Scenarios;
    try {
        if (view.kind == ViewKind::Curve) {
            part.picture = pictureOfView(view, study, stop);
            part.sheet = sheetOfCurve(*study.curves.at(view.name));
        } else {
            const std::shared_ptr<const Grid> grid = gridOfView(view, study, stop);
            part.caption = captionOf(view, *grid, study);
            part.picture = view.kind == ViewKind::Table ? nullptr : pictureOfGrid(view, *grid, study, stop);
            part.sheet = part.isFigure ? sheetOfFigure(static_cast<const FigurePicture&>(*part.picture)) : grid;
            if (grid->table().shortfall)
                part.caption.notes.push_back(grid->table().shortfall->text(study.translate));
            // A table's cells have no axis to name their unit.
            view.kind = ViewKind::Table;
            part.caption.subtitle = captionOf(view, *grid, study).subtitle;
        }
    } catch (const Failure& failure) {
        part = {.caption = {
                    view.name,
                    {},
                    {Message::tr("This view is empty: %1.").with(failure.diagnostic.message).text(study.translate)}}};
    }
    part.isView = true;
    return part;
}

} // namespace

std::string StudyPart::cellWords(std::size_t row, std::size_t column, const Translate& translate) const {
    const Cell cell = sheet->cell(row, column);
    const auto* number = std::get_if<double>(&cell);
    return number && column >= sheet->labelColumns() ? digits.written(*number) : cellText(cell, translate);
}

bool StudyPart::isTotal(std::size_t row, std::size_t column) const {
    const auto* grid = dynamic_cast<const Grid*>(sheet.get());
    return grid && grid->isTotal({row, column});
}

ReportPlan defaultPlan(const Project& project, std::string title) {
    ReportPlan plan{std::move(title)};
    for (const View& view : project.views)
        plan.parts.push_back({view.name});
    return plan;
}

StudyReport studyReportOf(const ReportPlan& plan, const std::vector<View>& views, Study study,
                          const std::vector<RunRecipe>& recipes, std::string date, const std::stop_token& stop) {
    std::vector<RunRecipe> used = recipes;
    if (!plan.scenarios.empty()) {
        const std::vector<NamedRun> all = std::exchange(study.scenarios, {});
        used.clear();
        for (const std::string& name : plan.scenarios) {
            const auto run = std::ranges::find(all, name, &NamedRun::name);
            if (run == all.end())
                throw Failure({}, Message::tr("the report needs the scenario '%1', which has no result").with(name));
            study.scenarios.push_back(*run);
            used.push_back(recipes[run - all.begin()]);
        }
    }
    if (study.scenarios.empty())
        throw Failure({}, Message::tr("a report needs results, so run the scenarios first"));
    study.shown = study.scenarios.front();
    StudyReport report{plan.name, std::move(date)};
    // A text at the start introduces the whole.
    bool hasScenarios = false;
    for (const ReportPlan::Part& wanted : plan.parts) {
        const auto view = std::ranges::find(views, wanted.view, &View::name);
        if (!wanted.view.empty() && view == views.end())
            throw Failure(
                {}, Message::tr("the report needs the view '%1', which the project does not have").with(wanted.view));
        if (!wanted.view.empty() && !std::exchange(hasScenarios, true))
            report.parts.push_back(scenariosPart(study));
        report.parts.push_back(wanted.view.empty() ? StudyPart{wanted.text} : partOf(*view, study, stop));
    }
    if (!hasScenarios)
        report.parts.push_back(scenariosPart(study));
    if (const std::optional<View> fitting = views.empty() ? openingView(*study.shown.result, stop) : std::nullopt)
        report.parts.push_back(partOf(*fitting, study, stop));
    report.parts.push_back(inputsPart(used, study.translate));
    return report;
}

} // namespace mathprog
