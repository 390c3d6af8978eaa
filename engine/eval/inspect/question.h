#pragma once

#include "engine/eval/inspector.h"

namespace mathprog {

/// Does the work of Inspector::evaluate(). The question can name the first `visible` declarations.
Evaluation answerQuestion(Store& store, std::size_t visible, std::string_view text, std::size_t mostBytes);

} // namespace mathprog
