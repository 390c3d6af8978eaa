#pragma once

#include "ui/assist/anchor.h"
#include "ui/editor/splices.h"

namespace mathprog::ui {

/// Makes changes in several documents as one step: Undo or Redo in any of them takes the others along.
/// It lives for as long as `parent` does.
void applyLinked(const std::vector<std::pair<Document*, std::vector<Splice>>>& changes, QObject* parent);

} // namespace mathprog::ui
