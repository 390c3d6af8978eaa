#pragma once

#include "engine/lessons/steps/step_page.h"
#include "ui/features/lessons/page/lesson_sheet.h"
#include "ui/features/lessons/steps/marked_text.h"

namespace mathprog::ui {

/// One step of an export.
struct StepScene {
    struct Content {
        StepWords words;
        /// The table or the tree. It may be empty.
        LessonSheet figure;
    };

    /// May be called on any thread.
    std::function<Content(const StepInk&)> content;
    /// Makes the picture at a size. Empty when there is none.
    std::function<LessonSheet(QSizeF)> picture;
};

/// A page's words, with its table as the figure.
StepScene::Content contentOfPage(StepPage page, const StepInk& ink);

/// A 16:9 sheet for each step. Tall figures stand beside the words, and others above them. The picture has the same
/// place and size on all sheets that have one.
std::vector<LessonSheet> slidesOf(const std::vector<StepScene>& scenes, const QFont& font, bool tallFigures);
/// A4 pages, each with as many steps as fit. Measuring them takes time, so `large` steps get a page each, sideways.
std::vector<LessonSheet> handoutOf(const std::vector<StepScene>& scenes, const QFont& font, bool large);

} // namespace mathprog::ui
