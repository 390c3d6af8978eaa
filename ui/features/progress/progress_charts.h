#pragma once

#include "engine/analysis/plot/plot.h"

#include <QWidget>
#include <array>

namespace mathprog::ui {

class PictureView;
class Theme;

/// One or two charts above one another, over the same axis.
class ProgressCharts : public QWidget {
    Q_OBJECT

public:
    /// Either may be null.
    using Plots = std::array<std::shared_ptr<const Plot>, 2>;

    explicit ProgressCharts(const Theme& theme);

    /// A plot without numbers is left out.
    void showPlots(Plots plots);
    const Plots& plots() const { return plots_; }

private:
    Plots plots_;
    std::array<PictureView*, 2> views_{};
};

} // namespace mathprog::ui
