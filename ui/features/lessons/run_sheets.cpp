#include "ui/features/lessons/run_sheets.h"

#include "engine/eval/inspector.h"
#include "engine/run/run.h"
#include "engine/system/threads.h"
#include "ui/features/lessons/mathematics/math_spread.h"
#include "ui/features/lessons/picture/picture_sheet.h"
#include "ui/parts/widgets/sheet_model.h"
#include "ui/session/text/conversions.h"

namespace mathprog::ui {

std::vector<LessonSheet> mathematicsOfRun(const RunResult& run, const std::stop_token& stop) {
    if (!run.inspector || !run.inspector->model())
        return {};
    std::vector<TitledPage> pages(1);
    onDeepStack([&](std::size_t) { pages.front().page = makeMathPage(*run.inspector->model(), translateWord); });
    return mathHandOut(pages, stop);
}

std::vector<LessonSheet> regionOfRun(const RunResult& run, const QFont& font, const std::stop_token& stop) {
    if (!run.solution || !run.problem || run.problem->columns.size() != 2 ||
        boundedRowCount(*run.problem) > mostRegionRows)
        return {};
    const auto problem = std::make_shared<const SmallProblem>(makeSmallProblem(*run.problem));
    return {captionedPicture(std::make_shared<const RegionScene>(sceneFor({problem}, stop)), {font}, {})};
}

} // namespace mathprog::ui
