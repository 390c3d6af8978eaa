#include "ui/parts/charts/chart_panel.h"

#include "engine/study/fitting_views.h"
#include "ui/parts/charts/picture_file.h"
#include "ui/parts/charts/picture_form.h"
#include "ui/parts/charts/picture_view.h"
#include "ui/parts/widgets/choice_box.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/panel.h"
#include "ui/session/text/conversions.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>

namespace mathprog::ui {

ChartPanel::ChartPanel(const Theme& theme)
    : kinds_(new ChoiceBox(tr("Kind of chart"))), setUp_(addAction(tr("Set &Up Chart…"), this, &ChartPanel::setUp)),
      save_(addAction(tr("&Save Chart…"))), area_(new Panel), picture_(new PictureView(theme)) {
    kinds_->setObjectName("chartKind");
    setUp_->setObjectName("grid.setUpChart");
    save_->setObjectName("grid.saveChart");
    area_->setContent(picture_);
    area_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    area_->setMinimumHeight(170);
    auto* controls = new QHBoxLayout;
    controls->setSpacing(8);
    controls->addWidget(kinds_);
    controls->addStretch(1);
    for (const auto& [text, action] : {std::pair(tr("Set Up…"), setUp_), std::pair(tr("Save…"), save_)}) {
        QPushButton* button = sideButton(text, action, [action = action] { action->trigger(); });
        connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
        action->setEnabled(false);
        controls->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(controls);
    layout->addWidget(area_, 1);
    connect(kinds_, &QComboBox::currentIndexChanged, this,
            [this] { chooseKind(static_cast<ViewKind>(kinds_->currentData().toInt())); });
    connect(save_, &QAction::triggered, this, [this] {
        savePicture(this, picture_->picture(), drawn_.declaration.empty() ? tr("chart") : fromUtf8(drawn_.declaration));
    });
    connect(&drawing_, &LatestTask::failed, area_, &Panel::showHint);
}

void ChartPanel::showGrid(std::shared_ptr<const Grid> grid, View view, Study study) {
    releaseElsewhere(std::exchange(grid_, std::move(grid)));
    wanted_ = std::move(view);
    releaseElsewhere(std::make_shared<Study>(std::exchange(study_, std::move(study))));
    draw();
}

void ChartPanel::showEvent(QShowEvent* /*event*/) {
    draw();
}

void ChartPanel::hideEvent(QHideEvent* /*event*/) {
    save_->setEnabled(false);
    setUp_->setEnabled(false);
}

ChartPanel::Drawing ChartPanel::drawingOf(const Grid& grid, View view, const Study& study,
                                          const std::stop_token& stop) {
    Drawing made;
    if (study.shown.result)
        made.fitting = fittingViews(*study.shown.result, grid.table(), stop);
    if (view.kind == ViewKind::Table) {
        // Any table with two indexes could be read as flows, so that alone does not beat a chart.
        const bool prefersPicture = !made.fitting.empty() && made.fitting[0].kind != ViewKind::Sankey &&
                                    grid.table().subject == Subject::Variable && view.across == Across::OneRun;
        view.kind = prefersPicture ? made.fitting[0].kind : fittingChart(grid);
        view.roles = prefersPicture ? made.fitting[0].roles : view.roles;
    }
    try {
        made.picture = pictureOfGrid(view, grid, study, stop);
    } catch (const Failure& failure) {
        made.whyNot = sentence(failure.diagnostic.message);
    }
    made.view = std::move(view);
    return made;
}

void ChartPanel::draw() {
    drawing_.cancel();
    if (!grid_ || !isVisible())
        return showDrawing({.view = wanted_});
    drawing_.start(
        LatestTask::unknownEffort,
        [grid = grid_, view = wanted_, study = study_](const std::stop_token& stop) {
            return drawingOf(*grid, view, study, stop);
        },
        [this](Drawing made) { showDrawing(std::move(made)); });
}

void ChartPanel::showDrawing(Drawing drawing) {
    using enum ViewKind;
    drawn_ = std::move(drawing.view);
    fitting_ = std::move(drawing.fitting);
    std::vector kinds = {Bars, StackedBars, Areas, Lines, Points, HeatMap};
    for (const View& view : fitting_)
        kinds.push_back(view.kind);
    if (study_.shown.result)
        kinds.push_back(Figure);
    if (drawn_.kind != Table && std::ranges::count(kinds, drawn_.kind) == 0)
        kinds.push_back(drawn_.kind);
    const QSignalBlocker notByTheUser(kinds_);
    kinds_->clear();
    for (const ViewKind kind : kinds)
        kinds_->addItem(translated(kindName(kind)), static_cast<int>(kind));
    kinds_->setCurrentIndex(std::max(kinds_->findData(static_cast<int>(drawn_.kind)), 0));
    kinds_->updateGeometry();
    save_->setEnabled(drawing.picture != nullptr);
    setUp_->setEnabled(grid_ && isVisible());
    drawing.picture ? area_->showContent() : area_->showHint(drawing.whyNot);
    picture_->showPicture(std::move(drawing.picture));
}

void ChartPanel::chooseKind(ViewKind kind) {
    View view = wanted_;
    view.kind = kind;
    const auto guess = std::ranges::find(fitting_, kind, &View::kind);
    view.roles = guess == fitting_.end() ? decltype(view.roles)() : guess->roles;
    emit viewChosen(view);
}

void ChartPanel::setUp() {
    if (const std::optional<View> view = grid_ ? askForSetUp(this, drawn_, grid_->sharedTable(), study_) : std::nullopt)
        emit viewChosen(*view);
}

} // namespace mathprog::ui
