#include "ui/features/welcome/thumbnail.h"

#include "engine/run/run.h"
#include "ui/features/welcome/example_copy.h"
#include "ui/features/welcome/examples.h"
#include "ui/features/welcome/story.h"
#include "ui/parts/theme/theme.h"
#include "ui/session/text/conversions.h"

#include <QPainter>
#include <QPainterPath>
#include <QTemporaryDir>

namespace mathprog::ui {
namespace {

RunInput exampleInput(const QString& name) {
    return {name.toStdString(), DecodedText{toldIn(QLocale::English, "examples/" + name)}};
}

RunResult runExample(const Example& example, const std::stop_token& stop) {
    RunRequest request = {.model = exampleInput(example.model)};
    if (!example.data.isEmpty())
        request.data = {exampleInput(example.data.first())};
    request.translator.threads = 1;
    request.translator.writesOutput = false;
    std::optional<QTemporaryDir> folder;
    if (!example.tables.isEmpty()) {
        if (!folder.emplace().isValid() || writeCopy(example, folder->path()))
            return {};
        request.translator.baseFolder = toPath(folder->path());
    }
    RunListener deaf;
    return run(std::move(request), deaf, stop);
}

} // namespace

Thumbnail thumbnailOf(const Example& example, const std::stop_token& stop) {
    const RunResult result = runExample(example, stop);
    throwIfStopped(stop);
    if (!result.problem)
        return {};
    if (const std::size_t variables = result.problem->columns.size(); variables == 2 || variables == 3)
        return regionThumbnail(*result.problem, stop);
    return {};
}

ThumbnailView::ThumbnailView(const Theme& theme) : theme_(theme) {
    setFixedHeight(124);
    theme.follow(this, [this] { setThumbnail(thumbnail_); });
}

void ThumbnailView::setThumbnail(Thumbnail thumbnail) {
    thumbnail_ = std::move(thumbnail);
    painted_ = {};
    update();
}

void ThumbnailView::paintEvent(QPaintEvent* /*event*/) {
    if (painted_.size() != size() * devicePixelRatio()) {
        constexpr int rounding = 7;
        painted_ = QPixmap(size() * devicePixelRatio());
        painted_.setDevicePixelRatio(devicePixelRatio());
        painted_.fill(Qt::transparent);
        QPainter painter(&painted_);
        painter.setRenderHint(QPainter::Antialiasing);
        QPainterPath ground;
        ground.addRoundedRect(rect().adjusted(0, 0, 0, rounding), rounding, rounding);
        painter.fillPath(ground, theme_.colour(Role::Surface));
        painter.fillRect(0, height() - 1, width(), 1, theme_.colour(Role::Rule));
        painter.setFont(font());
        if (thumbnail_)
            thumbnail_(painter, rect().adjusted(13, 11, -13, -10), theme_.scheme());
    }
    QPainter(this).drawPixmap(0, 0, painted_);
}

} // namespace mathprog::ui
