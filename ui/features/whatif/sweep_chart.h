#pragma once

#include "ui/parts/charts/picture_view.h"

namespace mathprog {
struct Plot;
class SweepTable;
} // namespace mathprog

namespace mathprog::ui {

class Theme;

class SweepChart : public PictureView {
    Q_OBJECT

public:
    explicit SweepChart(const Theme& theme);

    /// The plot of a table that shows one declaration. Of several members it has those that move most, and then the
    /// largest, in the table's order. Those that are zero throughout are left out, unless all are. Any thread may ask.
    static Plot plotOf(const SweepTable& table);
    /// Null leaves the picture as it is.
    void showPlot(std::shared_ptr<const Plot> plot);
};

} // namespace mathprog::ui
