#include "ui/features/board/view_tile.h"

#include "engine/study/view_content.h"
#include "ui/parts/charts/picture_file.h"
#include "ui/parts/charts/picture_view.h"
#include "ui/parts/grid/grid_model.h"
#include "ui/parts/theme/theme.h"
#include "ui/parts/views/project_views.h"
#include "ui/parts/widgets/plain_text.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/text/conversions.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>

namespace mathprog::ui {

ViewTile::ViewTile(ProjectViews& views, const Theme& theme)
    : title_(shrinkingLabel("strong")), subtitle_(shrinkingLabel("muted")), hint_(plainLabel({}, "muted")),
      contents_(new QStackedWidget), picture_(new PictureView(theme, false)), model_(new GridModel(this)),
      table_(new TableView(theme)) {
    setProperty("look", "tile");
    hint_->setWordWrap(true);
    hint_->setAlignment(Qt::AlignCenter);
    table_->setModel(model_);
    table_->setSelectionBehavior(QAbstractItemView::SelectItems);
    for (QWidget* content : std::initializer_list<QWidget*>{hint_, picture_, table_})
        contents_->addWidget(content);
    contents_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    subtitle_->hide();

    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(6, 0, 0, 0);
    heading->setSpacing(0);
    heading->addWidget(title_, 1);
    const auto addButton = [&](const char* icon, const QString& name) {
        auto* button = new QPushButton;
        button->setProperty("look", "compact");
        button->setAccessibleName(name);
        button->setToolTip(name);
        theme.follow(button, [button, icon, &theme] { button->setIcon(theme.icon(icon, Role::Muted)); });
        heading->addWidget(button);
        return button;
    };
    QPushButton* expand = addButton("expand", tr("Fill the window"));
    connect(expand, &QPushButton::clicked, this, [this, expand] {
        expand->setFocus();
        emit fillWanted();
    });
    auto* menu = new QMenu(this);
    fillMenu(*menu, views);
    QPushButton* more = addButton("more", tr("Menu of this view"));
    connect(more, &QPushButton::clicked, menu,
            [menu, more] { menu->popup(more->mapToGlobal(more->rect().bottomLeft())); });
    setFocusProxy(more);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 4, 4, 6);
    layout->setSpacing(0);
    layout->addLayout(heading);
    layout->addWidget(subtitle_);
    layout->addWidget(contents_, 1);
    connect(&making_, &LatestTask::failed, this, [this](const QString& why) {
        hint_->setText(why);
        subtitle_->hide();
        contents_->setCurrentWidget(hint_);
        picture_->showPicture(nullptr);
    });
}

void ViewTile::fillMenu(QMenu& menu, ProjectViews& views) {
    static constexpr int largest = 4;
    const auto name = [this] { return fromUtf8(view_.name); };
    // Queued, because each of them may replace this tile.
    const auto add = [&](const char* id, const QString& text, const std::function<void()>& act) {
        QAction* action = menu.addAction(text);
        action->setObjectName(id);
        connect(action, &QAction::triggered, this, act, Qt::QueuedConnection);
        return action;
    };
    const auto resize = [name, &views](int across, int down) {
        return [=, &views] {
            views.change(name(), [=](View& view) {
                view.width = std::clamp(view.width + across, 1, largest);
                view.height = std::clamp(view.height + down, 1, largest);
            });
        };
    };
    QAction* edit = add("tile.edit", tr("&Edit in the Solution Tab"), [this, &views] { emit views.viewWanted(view_); });
    QAction* save =
        add("tile.save", tr("&Save Chart…"), [this, name] { savePicture(window(), picture_->picture(), name()); });
    add("tile.rename", tr("Re&name…"), [this, name, &views] { views.rename(window(), name()); });
    menu.addSeparator();
    add("tile.wider", tr("&Wider"), resize(1, 0));
    add("tile.narrower", tr("N&arrower"), resize(-1, 0));
    add("tile.taller", tr("&Taller"), resize(0, 1));
    add("tile.shorter", tr("S&horter"), resize(0, -1));
    add("tile.earlier", tr("Move Ea&rlier"), [name, &views] { views.move(name(), false); });
    add("tile.later", tr("Move &Later"), [name, &views] { views.move(name(), true); });
    menu.addSeparator();
    add("tile.hide", tr("Take &off the Board"), [name, &views] { views.setOnBoard(name(), false); });
    connect(&menu, &QMenu::aboutToShow, this, [this, edit, save] {
        edit->setEnabled(view_.kind != ViewKind::Curve);
        save->setEnabled(picture_->picture() != nullptr);
    });
}

void ViewTile::show(const View& view, const Study& study) {
    struct Content {
        std::shared_ptr<const Picture> picture;
        std::shared_ptr<const Grid> grid;
        std::string subtitle;
    };
    view_ = view;
    title_->setText(fromUtf8(view.name));
    title_->setToolTip(plainToolTip(title_->text()));
    table_->setAccessibleName(title_->text());
    const auto make = [view, study](const std::stop_token& stop) -> Content {
        if (view.kind != ViewKind::Table)
            return {pictureOfView(view, study, stop)};
        const std::shared_ptr<const Grid> grid = gridOfView(view, study, stop);
        std::string subtitle = captionOf(view, *grid, study).subtitle;
        if (const std::optional<Message>& shortfall = grid->table().shortfall)
            subtitle += (subtitle.empty() ? "" : " · ") + shortfall->text(study.translate);
        return {nullptr, grid, subtitle};
    };
    making_.start(LatestTask::unknownEffort, make, [this](const Content& made) {
        picture_->showPicture(made.picture);
        model_->show(made.grid, {view_.digits});
        subtitle_->setText(fromUtf8(made.subtitle));
        subtitle_->setVisible(!made.subtitle.empty());
        contents_->setCurrentWidget(made.picture ? static_cast<QWidget*>(picture_) : table_);
    });
}

} // namespace mathprog::ui
