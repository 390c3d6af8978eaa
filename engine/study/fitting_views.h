#pragma once

#include "engine/study/view_content.h"

namespace mathprog {

// These throw Stopped.

/// The pictures that a table of a run has the shape for, the most fitting first, with their roles guessed from the
/// names and the labels of the run's other declarations.
std::vector<View> fittingViews(const RunResult& run, const MemberTable& table, const std::stop_token& stop = {});

/// The kind of chart that suits a grid.
ViewKind fittingChart(const Grid& grid);

/// The picture or chart that says most about a small run. Nothing for a run without a solution.
std::optional<View> openingView(const RunResult& run, const std::stop_token& stop = {});
/// That view's picture, or null.
std::shared_ptr<const Picture> fittingPicture(const RunResult& run, const Translate& translate = {},
                                              const std::stop_token& stop = {});

} // namespace mathprog
