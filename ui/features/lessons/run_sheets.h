#pragma once

#include "ui/features/lessons/page/lesson_sheet.h"

#include <stop_token>

class QFont;

namespace mathprog {
struct RunResult;
}

// The lessons' hand-outs for a run, without the Lesson tab. Any thread may call these. They throw Stopped.

namespace mathprog::ui {

/// Empty when the run has no model that could be read.
std::vector<LessonSheet> mathematicsOfRun(const RunResult& run, const std::stop_token& stop);

/// The graphical method's picture. Empty unless the run has solved a problem in two variables that the picture has room
/// for.
std::vector<LessonSheet> regionOfRun(const RunResult& run, const QFont& font, const std::stop_token& stop);

} // namespace mathprog::ui
