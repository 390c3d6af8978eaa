#pragma once

#include "engine/analysis/plot/plot.h"
#include "ui/parts/charts/scene_painter.h"
#include "ui/parts/theme/colours.h"

#include <QSizeF>

#include <memory>

class QChart;

namespace mathprog::ui {

/// A chart with titled axes, a legend and tooltips. Its labels are chosen to fit `size`.
/// The plot must have numbers.
std::unique_ptr<QChart> makeChart(const std::shared_ptr<const Plot>& plot, Scheme scheme, QSizeF size);

/// Shows what a bar, point or tile stands for, beside the pointer.
void showPlotTip(const Plot& plot, std::size_t series, std::size_t category);

} // namespace mathprog::ui
