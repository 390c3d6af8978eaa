#pragma once

#include "engine/text/diagnostic.h"
#include "ui/widgets/panel.h"

class QListWidget;

namespace mathprog::ui {

class RunSession;
class Theme;

/// The last run's errors and warnings, each followed by its notes. A click or Enter goes to the place.
class ProblemsPanel : public Panel {
    Q_OBJECT

public:
    ProblemsPanel(RunSession& session, const Theme& theme);

    /// "No problems", or how many there are.
    QString tally() const;
    int count(Severity severity) const;
    /// Goes to the one after the selected one, round and round.
    void goToNext();

private:
    struct Entry {
        Span place;
        bool isNote;
    };

    void showRun();
    void goToCurrent();
    bool eventFilter(QObject* watched, QEvent* event) override;

    RunSession& session_;
    const Theme& theme_;
    QListWidget* list_;
    std::vector<Entry> entries_;
};

} // namespace mathprog::ui
