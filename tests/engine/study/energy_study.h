#pragma once

#include "engine/study/view_content.h"
#include "tests/engine/analysis/solved.h"

namespace mathprog {

/// Four plants with two fuels over three years. A plant makes its size times the year's number, times `growth`.
inline std::shared_ptr<const RunResult> energyRun(const std::string& growth, const std::string& morePlants = {}) {
    return std::make_shared<RunResult>(
        Solved(
            "set Region; set Plant; set Year := 2030..2032; param size{Plant}; param fuel{Plant} symbolic;"
            "var make{Region, Plant, Year} >= 0; minimize cost: sum{r in Region, p in Plant, y in Year} make[r,p,y];"
            "s.t. need{r in Region, p in Plant, y in Year}: make[r,p,y] >= size[p] * (y - 2029) * " +
            growth +
            "; data; set Region := North; param : Plant : size fuel := E1 1 coal  E2 20 coal  G1 300 gas  G2 4 gas " +
            morePlants + ';')
            .result);
}

inline Study energyStudy() {
    Study study{.scenarios = {{"Base", energyRun("1")}, {"High", energyRun("1.5", "N1 2 atom")}}};
    study.shown = study.scenarios.front();
    return study;
}

/// Plants down the side, and years across the top.
inline View makeView(const LabelFilter& plants = {}) {
    return {.declaration = "make",
            .indexes = {{"Plant", Zone::Rows, {}, plants}, {"Year", Zone::Columns}, {"Region", Zone::Filters}}};
}

} // namespace mathprog
