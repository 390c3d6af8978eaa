#pragma once

#include "ui/assist/problem_list.h"
#include "ui/assist/workbench.h"

namespace mathprog::ui {

/// Mends the problem at the caret, or else the nearest one in view that has a fix.
void addQuickFix(const Workbench& bench, const ProblemList& problems);

/// What a fix does, such as "insert ';'".
QString repairText(const Finding::Repair& repair);

} // namespace mathprog::ui
