#include "ui/console/problems_panel.h"

#include "ui/run/run_session.h"
#include "ui/theme/theme.h"

#include <QKeyEvent>
#include <QListWidget>

namespace mathprog::ui {
namespace {

QIcon iconOf(Severity severity, const Theme& theme) {
    switch (severity) {
    case Severity::Error: return theme.icon("error", Role::Bad);
    case Severity::Warning: return theme.icon("warning", Role::Warning);
    case Severity::Note: break;
    }
    return theme.icon("note", Role::Muted);
}

} // namespace

ProblemsPanel::ProblemsPanel(RunSession& session, const Theme& theme)
    : session_(session), theme_(theme), list_(new QListWidget) {
    setObjectName("problems");
    list_->setProperty("look", "list");
    list_->setAccessibleName(tr("Problems"));
    list_->setIconSize({15, 15});
    list_->setWordWrap(true);
    list_->setTextElideMode(Qt::ElideNone);
    list_->setResizeMode(QListView::Adjust);
    list_->setVerticalScrollMode(QListView::ScrollPerPixel);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->installEventFilter(this);
    setContent(list_);
    setFocusProxy(list_);
    connect(list_, &QListWidget::itemClicked, this, &ProblemsPanel::goToCurrent);
    connect(&session, &RunSession::finished, this, &ProblemsPanel::showRun);
    theme.follow(this, [this] { showRun(); });
}

void ProblemsPanel::showRun() {
    list_->clear();
    entries_.clear();
    if (!session_.last()) {
        showHint(tr("Mistakes that a run finds in the model or its data are listed here."));
        return;
    }
    QPixmap blank(list_->iconSize());
    blank.fill(Qt::transparent);
    for (const Diagnostic& diagnostic : session_.last()->result.diagnostics) {
        new QListWidgetItem(iconOf(diagnostic.severity, theme_),
                            RunSession::messageText(diagnostic.message, diagnostic.span), list_);
        entries_.push_back({diagnostic.span, false});
        for (const Note& note : diagnostic.notes) {
            auto* item = new QListWidgetItem(blank, RunSession::messageText(note.message, note.span), list_);
            item->setForeground(theme_.colour(Role::Muted));
            entries_.push_back({note.span.file ? note.span : diagnostic.span, true});
        }
    }
    if (entries_.empty())
        showHint(tr("The last run found no problems."));
    else
        showContent();
}

int ProblemsPanel::count(Severity severity) const {
    if (!session_.last())
        return 0;
    const std::vector<Diagnostic>& all = session_.last()->result.diagnostics;
    return static_cast<int>(
        std::count_if(all.begin(), all.end(), [&](const Diagnostic& found) { return found.severity == severity; }));
}

QString ProblemsPanel::tally() const {
    QStringList parts;
    if (const int errors = count(Severity::Error))
        parts << (errors == 1 ? tr("1 error") : tr("%Ln errors", nullptr, errors));
    if (const int warnings = count(Severity::Warning))
        parts << (warnings == 1 ? tr("1 warning") : tr("%Ln warnings", nullptr, warnings));
    if (const int notes = count(Severity::Note))
        parts << (notes == 1 ? tr("1 note") : tr("%Ln notes", nullptr, notes));
    return parts.isEmpty() ? tr("No problems") : parts.join(" · ");
}

void ProblemsPanel::goToNext() {
    if (entries_.empty())
        return;
    int row = list_->currentRow();
    do
        row = (row + 1) % list_->count();
    while (entries_[row].isNote);
    list_->setCurrentRow(row);
    goToCurrent();
}

void ProblemsPanel::goToCurrent() {
    if (list_->currentRow() >= 0)
        session_.reveal(entries_[list_->currentRow()].place);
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
