#include "ui/features/progress/progress_charts.h"

#include "engine/pictures/chart.h"
#include "ui/parts/charts/picture_view.h"

#include <QVBoxLayout>

namespace mathprog::ui {

ProgressCharts::ProgressCharts(const Theme& theme) {
    setMinimumHeight(200);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (PictureView*& view : views_) {
        view = new PictureView(theme, false);
        view->setFocusPolicy(Qt::NoFocus);
        layout->addWidget(view, 1);
        view->hide();
    }
}

void ProgressCharts::showPlots(Plots plots) {
    // The labels on the left differ in width, and the same moment should be at the same place in both.
    constexpr double commonMargin = 72;
    plots_ = std::move(plots);
    for (std::shared_ptr<const Plot>& plot : plots_)
        if (plot && !plot->hasNumbers())
            plot.reset();
    if (!plots_[0])
        std::swap(plots_[0], plots_[1]);
    for (std::size_t at = 0; at < plots_.size(); ++at) {
        const auto picture = plots_[at] ? std::make_shared<ChartPicture>(plots_[at]) : nullptr;
        if (picture && plots_[1]) {
            picture->leftMargin = commonMargin;
            picture->hasLegend = at == 0 || plots_[1]->series != plots_[0]->series;
        }
        views_[at]->setVisible(picture != nullptr);
        views_[at]->showPicture(picture);
    }
}

} // namespace mathprog::ui
