#pragma once

#include "tests/ui/support/result_views.h"
#include "ui/parts/charts/picture_view.h"

namespace mathprog::ui {

/// The scene on the screen in a panel. Null while there is none, or a newer one is being made.
inline const PictureScene* sceneIn(const Studio& studio, const QString& panel) {
    const auto* view = studio.findIn<PictureView>(panel);
    return view && view->isVisible() ? view->scene() : nullptr;
}

/// The first mark whose tooltip starts so, or null.
inline const SceneMark* markOf(const PictureScene* scene, const QString& tip) {
    for (std::size_t at = 0; scene && at < scene->marks.size(); ++at)
        if (const SceneMark& mark = scene->marks[at];
            mark.shape != SceneMark::Shape::Words && mark.text.starts_with(tip.toStdString()))
            return &mark;
    return nullptr;
}

/// The last words that are just these, or null.
inline const SceneMark* wordsOf(const PictureScene* scene, const QString& text) {
    for (std::size_t at = scene ? scene->marks.size() : 0; at-- > 0;)
        if (const SceneMark& mark = scene->marks[at];
            mark.shape == SceneMark::Shape::Words && mark.text == text.toStdString())
            return &mark;
    return nullptr;
}

inline QString allWordsOf(const PictureScene* scene) {
    QStringList words;
    for (std::size_t at = 0; scene && at < scene->marks.size(); ++at)
        if (scene->marks[at].shape == SceneMark::Shape::Words)
            words << QString::fromStdString(scene->marks[at].text);
    return words.join('\n');
}

inline QPoint middleOf(const SceneMark& mark) {
    Point2d sum;
    for (const Point2d spot : mark.spots)
        sum = sum + spot * (1.0 / static_cast<double>(mark.spots.size()));
    return {qRound(sum.x), qRound(sum.y)};
}

} // namespace mathprog::ui
