#include "ui/features/welcome/thumbnail.h"

#include "engine/run/run.h"
#include "engine/study/fitting_views.h"
#include "ui/features/welcome/example_copy.h"
#include "ui/features/welcome/examples.h"
#include "ui/features/welcome/story.h"
#include "ui/parts/charts/scene_painter.h"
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

/// Of a script's solves, it keeps the last of the largest. The very last may be a small helper problem.
class LargestSolve : public RunListener {
public:
    void solved(const RunResult& soFar) override {
        if (soFar.problem && soFar.solution && soFar.solution->hasValues() &&
            (!result || soFar.problem->columns.size() >= result->problem->columns.size()))
            result = soFar;
    }

    std::optional<RunResult> result;
};

QRectF extentOf(const SceneMark& mark) {
    QPolygonF points;
    for (const auto& spot : mark.spots)
        points << QPointF(spot.x, spot.y);
    const double around = mark.shape == SceneMark::Shape::Dot ? mark.size + 1 : 1;
    return points.boundingRect().adjusted(-around, -around, around, around);
}

/// Without their labels, the bars of a single series are told apart by colour.
void colourBars(PictureScene& scene) {
    std::vector<SceneMark*> bars;
    for (SceneMark& mark : scene.marks) {
        if (mark.fill.tone != Tint::Tone::Series)
            continue;
        if (mark.shape != SceneMark::Shape::Box || (!bars.empty() && mark.fill != bars.front()->fill))
            return;
        bars.push_back(&mark);
    }
    for (int number = 0; SceneMark * bar : bars) {
        bar->fill = Tint::of(number++, 0.85);
        bar->size = 5;
    }
}

/// The picture at twice the size of its place, cut down to the marks that stand for data, and without its labels, which
/// would be too small to read. The words in the cells of a board are its data, so they stay.
void paintSmall(QPainter& painter, const Picture& picture, const QRectF& place, Scheme scheme) {
    PictureScene scene = picture.scene({.width = 2.2 * place.width(),
                                        .height = 2.6 * place.height(),
                                        .showsTitle = false,
                                        .measure = textWidthIn(painter.font())});
    QRectF data;
    for (const SceneMark& mark : scene.marks)
        if (mark.shape != SceneMark::Shape::Words && (mark.member || !mark.text.empty()))
            data |= extentOf(mark);
    if (data.isEmpty())
        return;
    std::erase_if(scene.marks, [&](const SceneMark& mark) {
        if (mark.shape == SceneMark::Shape::Words)
            return mark.text.size() > 1 || !data.contains(extentOf(mark));
        const bool backsLabel = mark.fill.tone == Tint::Tone::Ground && !mark.stroke;
        return backsLabel || !data.intersects(extentOf(mark));
    });
    colourBars(scene);
    const double scale = std::min(place.width() / data.width(), place.height() / data.height());
    painter.translate(place.center());
    painter.scale(scale, scale);
    painter.translate(-data.center());
    painter.setClipRect(data.adjusted(-4, -4, 4, 4));
    paintScene(painter, scene, scheme, painter.font());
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
    request.script.tellsOfEachSolve = true;
    LargestSolve largest;
    const RunResult last = run(std::move(request), largest, stop);
    return largest.result.value_or(last);
}

} // namespace

Thumbnail thumbnailOf(const Example& example, const std::stop_token& stop) {
    const RunResult result = runExample(example, stop);
    throwIfStopped(stop);
    if (!result.problem)
        return {};
    if (const std::size_t variables = result.problem->columns.size(); variables == 2 || variables == 3)
        return regionThumbnail(*result.problem, stop);
    const std::shared_ptr<const Picture> picture = fittingPicture(result, {}, stop);
    if (!picture)
        return {};
    return [picture](QPainter& painter, const QRectF& place, Scheme scheme) {
        paintSmall(painter, *picture, place, scheme);
    };
}

ThumbnailView::ThumbnailView(const Theme& theme) : theme_(theme) {
    setFixedHeight(120);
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
