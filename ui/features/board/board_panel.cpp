#include "ui/features/board/board_panel.h"

#include "ui/features/board/view_tile.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/theme/type_scale.h"
#include "ui/parts/views/project_views.h"
#include "ui/parts/widgets/forms.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/parts/widgets/window_filler.h"
#include "ui/session/project/current_project.h"
#include "ui/session/study/kept_runs.h"
#include "ui/session/text/conversions.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>

namespace mathprog::ui {

BoardPanel::BoardPanel(const CurrentProject& project, KeptRuns& runs, ProjectViews& views, const Theme& theme,
                       Actions& actions)
    : project_(project), runs_(runs), views_(views), theme_(theme), fill_(actions["view.fill"]),
      state_(shrinkingLabel("muted")), warning_(plainLabel({}, "banner")), area_(new QScrollArea) {
    setObjectName("board");
    state_->setObjectName("boardState");
    state_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    warning_->setObjectName("boardWarning");
    warning_->setProperty("tone", "warning");
    warning_->setWordWrap(true);
    area_->setWidget(new QWidget);
    area_->widget()->setAutoFillBackground(false);
    area_->setProperty("look", "clear");
    area_->setFocusPolicy(Qt::NoFocus);
    area_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area_->viewport()->installEventFilter(this);

    auto* others = new QMenu(this);
    connect(others, &QMenu::aboutToShow, this, [this, others] {
        others->clear();
        for (const View& view : project_.content().views)
            if (const QString name = fromUtf8(view.name); view.width == 0)
                others->addAction(withoutMnemonics(name), this, [this, name] { views_.setOnBoard(name, true); });
        others->addAction(tr("New views are made in the Solution tab"))->setEnabled(false);
    });
    auto* heading = new QHBoxLayout;
    heading->addWidget(state_, 1);
    heading->addWidget(menuButton(tr("Add view"), others));
    for (const auto& [text, action] :
         {std::pair(tr("Run all"), actions["run.all"]), std::pair(tr("Report…"), actions["project.report"])}) {
        QPushButton* button = sideButton(text, action, [action = action] { action->trigger(); });
        button->setEnabled(action->isEnabled());
        connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
        heading->addWidget(button);
    }
    auto* content = new QWidget;
    QVBoxLayout* layout = viewLayout(content);
    layout->addLayout(heading);
    layout->addWidget(warning_);
    layout->addWidget(area_, 1);
    setContent(content);
    connect(&runs, &KeptRuns::changed, this, &BoardPanel::refresh);
    connect(&runs, &KeptRuns::inputsChanged, this, &BoardPanel::showState);
    refresh();
}

void BoardPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void BoardPanel::refresh() {
    if (project_.content().views.empty())
        return showHint(tr(
            "Arrange a table or a chart in the Solution tab, and press Keep as view. It then stands here, and follows each run and slider."));
    showContent();
    if (!isVisible())
        return;
    const Study study = runs_.study();
    QList<ViewTile*> old = std::exchange(tiles_, {});
    for (const View& view : project_.content().views) {
        if (view.width == 0)
            continue;
        const auto found = std::ranges::find(old, view.name, [](const ViewTile* tile) { return tile->view().name; });
        ViewTile* tile = found == old.end() ? nullptr : old.takeAt(found - old.begin());
        if (!tile) {
            tile = new ViewTile(views_, theme_);
            tile->setParent(area_->widget());
            tile->installEventFilter(this);
            connect(tile, &ViewTile::fillWanted, fill_, &QAction::trigger);
        }
        tile->show(view, study);
        tiles_ << tile;
    }
    for (ViewTile* tile : std::as_const(old)) {
        alone_ = alone_ == tile ? nullptr : alone_;
        tile->hide();
        tile->deleteLater();
    }
    arrange();
    showState();
}

void BoardPanel::showState() {
    if (!isVisible())
        return;
    const std::vector<NamedRun> scenarios = runs_.study(false).scenarios;
    const auto optimal = std::ranges::count(scenarios, SolutionStatus::Optimal,
                                            [](const NamedRun& run) { return run.result->solution->status; });
    state_->setText(tr("Scenarios run: %1 of %2 · optimal: %3")
                        .arg(scenarios.size())
                        .arg(project_.content().runs.size())
                        .arg(optimal));
    const QStringList stale = runs_.outOfDate();
    warning_->setText(tr("Out of date, since their inputs have changed: %1").arg(stale.join(", ")));
    warning_->setVisible(!stale.isEmpty());
}

/// Each tile takes the first place that it fits, in reading order.
void BoardPanel::arrange() {
    constexpr int gap = 10;
    const QSize room = area_->viewport()->size();
    // A narrow board has two columns in place of four.
    const int columns = room.width() < scaledWithType(720) ? 2 : 4;
    const int rowHeight = scaledWithType(104);
    std::vector<unsigned> taken;
    for (ViewTile* tile : std::as_const(tiles_)) {
        tile->setVisible(!alone_ || alone_ == tile);
        const int width = std::min(tile->view().width, columns);
        const int height = std::max(tile->view().height, 1);
        for (int place = 0;; ++place) {
            const int row = place / columns;
            const int column = place % columns;
            const unsigned cells = ((1U << width) - 1) << column;
            taken.resize(std::max<std::size_t>(taken.size(), row + height));
            const std::span rows = std::span(taken).subspan(row, height);
            if (column + width > columns ||
                std::ranges::any_of(rows, [cells](unsigned used) { return (used & cells) != 0; }))
                continue;
            for (unsigned& used : rows)
                used |= cells;
            const auto leftOf = [&](int at) { return at * (room.width() + gap) / columns; };
            tile->setGeometry(alone_ ? QRect({}, room)
                                     : QRect(leftOf(column), row * (rowHeight + gap),
                                             leftOf(column + width) - leftOf(column) - gap,
                                             height * (rowHeight + gap) - gap));
            break;
        }
    }
    area_->widget()->resize(
        room.width(), alone_ ? room.height() : std::max(static_cast<int>(taken.size()) * (rowHeight + gap) - gap, 0));
}

bool BoardPanel::eventFilter(QObject* watched, QEvent* event) {
    const std::optional<bool> fills = watched == area_->viewport() ? std::nullopt : fillingChange(*watched, *event);
    if (fills)
        alone_ = *fills ? static_cast<QWidget*>(watched) : nullptr;
    if (fills || (watched == area_->viewport() && event->type() == QEvent::Resize))
        arrange();
    return false;
}

void BoardPanel::reveal(const QString& name) {
    for (ViewTile* tile : std::as_const(tiles_))
        if (fromUtf8(tile->view().name) == name)
            area_->ensureWidgetVisible(tile, 0, 0);
}

} // namespace mathprog::ui
