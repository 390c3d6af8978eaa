#pragma once

#include "engine/analysis/grid/grid.h"
#include "engine/pictures/scene.h"
#include "engine/study/study.h"
#include "engine/text/diagnostic.h"

namespace mathprog {

// These throw Stopped, and a Failure without a span that says why a view has nothing to show.

/// A declaration in the runs that a view is about, before any grouping.
std::shared_ptr<const MemberTable> tableOfView(const View& view, const std::string& declaration, const Study& study,
                                               const std::stop_token& stop);
/// Groups the labels that the layout wants grouped. The members keep their numbers.
std::shared_ptr<const Grid> groupedGrid(std::shared_ptr<const MemberTable> table, const GridLayout& layout,
                                        const Study& study, const std::stop_token& stop);
std::shared_ptr<const Grid> gridOfView(const View& view, const Study& study, const std::stop_token& stop);

/// For any view but a table. The marks of the picture know the members of the grid's table.
std::shared_ptr<const Picture> pictureOfGrid(const View& view, const Grid& grid, const Study& study,
                                             const std::stop_token& stop);
std::shared_ptr<const Picture> pictureOfView(const View& view, const Study& study, const std::stop_token& stop);

/// The title, and below it the unit, the run or the base, and the filters.
Caption captionOf(const View& view, const Grid& grid, const Study& study);

/// Such as "Stacked bars".
Message kindName(ViewKind kind);

} // namespace mathprog
