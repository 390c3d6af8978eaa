#pragma once

#include "engine/lessons/graphical/region_scene.h"
#include "engine/lessons/steps/step_question.h"

namespace mathprog {

/// A step of a lesson that is written out in full beforehand.
struct PicturedStep {
    StepPage page;
    PictureOverlay overlay;
    /// What Practice asks here. The next step has the answers.
    std::vector<StepQuestion> questions;
};

} // namespace mathprog
