#pragma once

#include "engine/text/diagnostic.h"
#include "ui/parts/widgets/panel.h"

#include <optional>

namespace mathprog::ui {

class ProblemList;
class ProblemRows;
class Theme;

/// The errors and warnings, each followed by its notes. A click or Enter goes to the place, and a button mends it.
class ProblemsPanel : public Panel {
    Q_OBJECT

public:
    ProblemsPanel(ProblemList& problems, const Theme& theme);

    /// "No problems", or how many there are.
    QString tally() const;

    /// The height that would show them all.
    int fullHeight() const;

    /// Goes to the one after the selected one, round and round.
    void goToNext();

private:
    struct Entry {
        std::size_t finding;
        std::optional<std::size_t> note;
    };

    void refresh();
    void goToCurrent();
    bool eventFilter(QObject* watched, QEvent* event) override;

    ProblemList& problems_;
    ProblemRows* list_;
    std::vector<Entry> entries_;
};

} // namespace mathprog::ui
