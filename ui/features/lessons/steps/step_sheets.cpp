#include "ui/features/lessons/steps/step_sheets.h"

#include "ui/features/lessons/steps/table_drawing.h"
#include "ui/features/lessons/steps/words_drawing.h"

#include <QPainter>

#include <algorithm>
#include <future>

namespace mathprog::ui {
namespace {

constexpr QSizeF stepSlideSize(960, 540);
constexpr QSizeF stepPageSize(794, 1123);
constexpr double stepSheetGap = 18;

/// The same size whatever the window's is.
StepInk paperInk(QFont font, double points) {
    font.setPointSizeF(points);
    return {font, Scheme::Light};
}

LessonSheet sheetOfWords(const StepWords& words, const StepInk& ink, double width) {
    const WordsDrawing drawing(words, ink, width);
    return {{width, drawing.height()}, [drawing](QPainter& painter) { drawing.paint(painter); }};
}

double scaleToFit(QSizeF size, QSizeF room) {
    return size.isEmpty() ? 1 : std::min({1.0, room.width() / size.width(), room.height() / size.height()});
}

/// What all of a lesson's sheets with a picture have in common, so that nothing jumps from one to the next.
struct SlideLayout {
    double titleWidth = 0;
    double figureTop = 0;
    double figureScale = 1;
    QRectF picture;
    /// The words start here, or below the figure if that is in the way.
    QRectF words;
};

/// A tall figure has the left side. Another stands above the words: beside the picture or, if it is much wider than
/// that leaves, above the picture too.
SlideLayout layoutFor(const std::vector<StepScene>& scenes, const StepInk& ink, QSizeF room, QSizeF picture,
                      bool tall) {
    const double right = room.width() - picture.width();
    const double left = right - stepSheetGap;
    SlideLayout layout{.titleWidth = tall ? left : room.width()};
    QSizeF figure(0, 0);
    for (const StepScene& scene : scenes)
        if (scene.picture) {
            const StepScene::Content content = scene.content(ink);
            figure = figure.expandedTo(content.figure.size);
            layout.figureTop =
                std::max(layout.figureTop,
                         sheetOfWords({content.words.title}, ink, layout.titleWidth).size.height() + stepSheetGap / 2);
        }
    const double height = room.height() - layout.figureTop;
    if (tall) {
        layout.figureScale = scaleToFit(figure, {left, height});
        layout.picture = {{right, 0}, picture};
        layout.words = {layout.picture.bottomLeft(), QPointF(room.width(), room.height())};
        return layout;
    }
    const QSizeF lower = picture * 0.8;
    const double narrow = scaleToFit(figure, {left, height * 0.62});
    const double wide = scaleToFit(figure, {room.width(), height - lower.height() - stepSheetGap / 2});
    const bool isWide = narrow < 0.75 * wide;
    layout.figureScale = isWide ? wide : narrow;
    layout.picture = isWide ? QRectF({room.width() - lower.width(), room.height() - lower.height()}, lower)
                            : QRectF({right, layout.figureTop}, picture);
    layout.words = {0, layout.figureTop, layout.picture.left() - stepSheetGap, height};
    return layout;
}

/// A step's title, figure, words and picture, set out in a room, and scaled down when they exceed it.
class StepBlock {
public:
    StepBlock(StepScene::Content content, const LessonSheet& picture, const StepInk& ink, QSizeF room,
              bool figureIsTall) {
        put(sheetOfWords({std::exchange(content.words.title, {})}, ink, room.width()), {});
        const QRectF rest(QPointF(0, height_ + stepSheetGap / 2), QPointF(room.width(), room.height()));
        figureIsTall ? putSideBySide(content, picture, ink, rest) : putStacked(content, picture, ink, rest);
        shrink_ = std::min(1.0, room.height() / height_);
    }

    /// Only the words are scaled down, where they exceed their room.
    StepBlock(StepScene::Content content, const LessonSheet& picture, const StepInk& ink, const SlideLayout& layout) {
        put(sheetOfWords({std::exchange(content.words.title, {})}, ink, layout.titleWidth), {});
        put(picture, layout.picture.topLeft(), layout.picture.width() / picture.size.width());
        const double foot = put(content.figure, {0, layout.figureTop}, layout.figureScale);
        QRectF room = layout.words;
        if (room.left() == 0)
            room.setTop(foot);
        LessonSheet words;
        double scale = 1;
        for (const double tried : {1.0, 0.9, 0.8, 0.7}) {
            words = sheetOfWords(content.words, ink, room.width() / tried);
            scale = std::min(tried, room.height() / words.size.height());
            if (scale == tried)
                break;
        }
        put(words, room.topLeft(), scale);
    }

    double height() const { return height_ * shrink_; }

    void paint(QPainter& painter, QPointF topLeft) const {
        for (const Part& part : parts_) {
            painter.save();
            painter.translate(topLeft + part.at * shrink_);
            painter.scale(part.scale * shrink_, part.scale * shrink_);
            part.sheet.paint(painter);
            painter.restore();
        }
    }

private:
    struct Part {
        LessonSheet sheet;
        QPointF at;
        double scale;
    };

    /// Returns the level of its foot.
    double put(const LessonSheet& sheet, QPointF at, double scale = 1) {
        if (!sheet.paint)
            return at.y();
        parts_.push_back({sheet, at, scale});
        height_ = std::max(height_, at.y() + sheet.size.height() * scale);
        return at.y() + sheet.size.height() * scale;
    }

    void putSideBySide(const StepScene::Content& content, const LessonSheet& picture, const StepInk& ink,
                       const QRectF& room) {
        const double left = room.width() * 0.56;
        put(content.figure, room.topLeft(), scaleToFit(content.figure.size, {left - stepSheetGap, room.height()}));
        put(sheetOfWords(content.words, ink, room.width() - left), {left, put(picture, {left, 0})});
    }

    /// The picture stands beside both the figure and the words or, when the figure is wide, beside the words.
    void putStacked(const StepScene::Content& content, const LessonSheet& picture, const StepInk& ink,
                    const QRectF& room) {
        const QSizeF pictureSize = picture.paint ? picture.size : QSizeF(-stepSheetGap, 0);
        const LessonSheet words = sheetOfWords(content.words, ink, room.width() - pictureSize.width() - stepSheetGap);
        const auto scaleAbove = [&](double width, double below) {
            return scaleToFit(content.figure.size,
                              {width, std::max(room.height() - below - stepSheetGap, room.height() / 2)});
        };
        const double narrow = scaleAbove(words.size.width(), words.size.height());
        const double wide = scaleAbove(room.width(), std::max(words.size.height(), pictureSize.height()));
        const bool isWide = narrow < 0.85 * wide;
        const double foot = put(content.figure, room.topLeft(), isWide ? wide : narrow);
        put(words, {0, foot});
        const double top = isWide ? foot + stepSheetGap / 2 : room.top();
        put(picture, {words.size.width() + stepSheetGap, top},
            scaleToFit(picture.size, {room.width(), room.bottom() - top}));
    }

    std::vector<Part> parts_;
    double shrink_ = 1;
    double height_ = 0;
};

LessonSheet pictureOfScene(const StepScene& scene, QSizeF size) {
    return scene.picture ? scene.picture(size) : LessonSheet();
}

std::vector<LessonSheet> sheetForEach(const std::vector<StepScene>& scenes, const StepInk& ink, QSizeF size,
                                      bool tall) {
    constexpr double margin = 32;
    const QSizeF room = size - QSizeF(margin, margin) * 2;
    const QSizeF pictureSize = tall ? QSizeF(380, 270) : QSizeF(340, 310);
    // Measuring every step takes time, so it waits for the thread that paints.
    const std::shared_future<SlideLayout> layout =
        std::async(std::launch::deferred, layoutFor, scenes, ink, room, pictureSize, tall);
    std::vector<LessonSheet> sheets;
    sheets.reserve(scenes.size());
    for (const StepScene& scene : scenes) {
        const LessonSheet picture = pictureOfScene(scene, pictureSize);
        sheets.push_back({size, [content = scene.content, picture, ink, room, tall, layout](QPainter& painter) {
                              const StepBlock block = picture.paint
                                                          ? StepBlock(content(ink), picture, ink, layout.get())
                                                          : StepBlock(content(ink), picture, ink, room, tall);
                              block.paint(painter, {margin, margin});
                          }});
    }
    return sheets;
}

} // namespace

std::vector<LessonSheet> slidesOf(const std::vector<StepScene>& scenes, const QFont& font, bool tallFigures) {
    return sheetForEach(scenes, paperInk(font, tallFigures ? 11.5 : 13), stepSlideSize, tallFigures);
}

std::vector<LessonSheet> handoutOf(const std::vector<StepScene>& scenes, const QFont& font, bool large) {
    const StepInk ink = paperInk(font, 9.5);
    if (large)
        return sheetForEach(scenes, ink, stepPageSize.transposed(), false);

    constexpr double margin = 56;
    const QSizeF room = stepPageSize - QSizeF(margin, margin) * 2;
    std::vector<std::vector<std::pair<double, StepBlock>>> pages(1);
    double used = 0;
    for (const StepScene& scene : scenes) {
        StepBlock block(scene.content(ink), pictureOfScene(scene, {270, 240}), ink, room, false);
        if (used > 0 && used + block.height() > room.height()) {
            pages.emplace_back();
            used = 0;
        }
        const double top = std::exchange(used, used + block.height() + 2 * stepSheetGap);
        pages.back().emplace_back(margin + top, std::move(block));
    }

    std::vector<LessonSheet> sheets;
    sheets.reserve(pages.size());
    for (auto& page : pages) {
        const MarkedText number(std::to_string(sheets.size() + 1), ink, {.words = Role::Muted});
        sheets.push_back(
            {stepPageSize, [blocks = std::move(page), number, room, rule = ink.colour(Role::Rule)](QPainter& painter) {
                 for (const auto& [top, block] : blocks) {
                     if (top > margin)
                         painter.fillRect(QRectF(margin, top - stepSheetGap, room.width(), 1), rule);
                     block.paint(painter, {margin, top});
                 }
                 number.paint(painter, {(stepPageSize.width() - number.size().width()) / 2,
                                        stepPageSize.height() - margin + stepSheetGap / 2});
             }});
    }
    return sheets;
}

StepScene::Content contentOfPage(StepPage page, const StepInk& ink) {
    const auto table = std::make_shared<const TableDrawing>(std::move(page.table), ink);
    return {std::move(page.words),
            {table->size(), [table](QPainter& painter) { table->paint(painter, {{}, table->size()}); }}};
}

} // namespace mathprog::ui
