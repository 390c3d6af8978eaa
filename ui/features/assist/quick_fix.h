#pragma once

#include "ui/features/assist/workbench.h"
#include "ui/parts/live_check/problem_list.h"
#include "ui/session/tasks/latest_task.h"

namespace mathprog::ui {

struct Checked;

/// The commands that mend the text: Fix Problem, Fix All, and Convert to MathProg.
class QuickFix : public QObject {
    Q_OBJECT

public:
    QuickFix(const Workbench& bench, ProblemList& problems);

private:
    /// Mends the problem at the caret, or else the nearest one in view that has a fix.
    void mendNearest(Document& document);
    void mendAll(const std::shared_ptr<const Checked>& checked);
    void convert(Document& document);
    void tellOfConversion(const QStringList& assumptions);

    const Workbench& bench_;
    ProblemList& problems_;
    LatestTask task_;
};

} // namespace mathprog::ui
