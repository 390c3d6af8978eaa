#include "ui/features/console/problems_panel.h"

#include "ui/features/console/problem_rows.h"
#include "ui/parts/live_check/problem_list.h"
#include "ui/parts/theme/theme.h"

#include <QKeyEvent>

namespace mathprog::ui {

ProblemsPanel::ProblemsPanel(ProblemList& problems, const Theme& theme)
    : problems_(problems), list_(new ProblemRows(theme)) {
    setObjectName("problems");
    list_->setAccessibleName(tr("Problems"));
    list_->installEventFilter(this);
    setContent(list_);
    setFocusProxy(list_);
    connect(list_, &QListWidget::itemClicked, this, &ProblemsPanel::goToCurrent);
    connect(list_, &ProblemRows::fixWanted, this, [this](int row) {
        const Finding finding = problems_.all()[entries_[row].finding];
        problems_.reveal(finding);
        problems_.mend(finding);
    });
    connect(&problems, &ProblemList::changed, this, &ProblemsPanel::refresh);
    theme.follow(this, [this] { refresh(); });
}

void ProblemsPanel::refresh() {
    const auto rowOf = [this](const Finding::Remark& remark) {
        return ProblemRows::Row{problems_.describe(remark), remark.text, problems_.briefPlace(remark)};
    };
    std::vector<ProblemRows::Row> rows;
    entries_.clear();
    for (std::size_t number = 0; number < problems_.all().size(); ++number) {
        const Finding& finding = problems_.all()[number];
        ProblemRows::Row& main = rows.emplace_back(rowOf(finding.main));
        main.severity = finding.severity;
        if (finding.repair) {
            main.fix = finding.repair->description();
            main.fixLabel = tr("Fix");
        }
        entries_.push_back({number});
        for (std::size_t note = 0; note < finding.notes.size(); ++note) {
            rows.push_back(rowOf(finding.notes[note]));
            entries_.push_back({number, note});
        }
    }
    list_->setRows(std::move(rows));
    if (entries_.empty())
        showHint(tr("Mistakes in the model or its data are listed here, as you type and after a run."));
    else
        showContent();
}

QString ProblemsPanel::tally() const {
    QStringList parts;
    if (const int errors = problems_.count(Severity::Error))
        parts << (errors == 1 ? tr("1 error") : tr("%Ln errors", nullptr, errors));
    if (const int warnings = problems_.count(Severity::Warning))
        parts << (warnings == 1 ? tr("1 warning") : tr("%Ln warnings", nullptr, warnings));
    if (const int notes = problems_.count(Severity::Note))
        parts << (notes == 1 ? tr("1 note") : tr("%Ln notes", nullptr, notes));
    return parts.isEmpty() ? tr("No problems") : parts.join(" · ");
}

int ProblemsPanel::fullHeight() const {
    return list_->fullHeight();
}

void ProblemsPanel::goToNext() {
    if (entries_.empty())
        return;
    int row = list_->currentRow();
    do
        row = (row + 1) % list_->count();
    while (entries_[row].note);
    list_->setCurrentRow(row);
    goToCurrent();
}

void ProblemsPanel::goToCurrent() {
    if (const int row = list_->currentRow(); row >= 0)
        problems_.reveal(problems_.all()[entries_[row].finding], entries_[row].note);
}

bool ProblemsPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    goToCurrent();
    return true;
}

} // namespace mathprog::ui
