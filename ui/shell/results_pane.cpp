#include "ui/shell/results_pane.h"

#include "engine/eval/inspector.h"
#include "ui/features/export/export_menu.h"
#include "ui/features/matrix/matrix_panel.h"
#include "ui/features/progress/progress_panel.h"
#include "ui/features/results/constraints_panel.h"
#include "ui/features/results/profile_panel.h"
#include "ui/features/results/result_header.h"
#include "ui/features/results/solution_panel.h"
#include "ui/features/why/why_panel.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/export/export_bar.h"
#include "ui/parts/line_card/line_card.h"
#include "ui/parts/widgets/panel_tabs.h"
#include "ui/parts/widgets/table_controls.h"
#include "ui/session/runs/run_session.h"
#include "ui/shell/sensitivity_tab.h"

#include <QPushButton>
#include <QToolTip>
#include <QVBoxLayout>

#include <array>

namespace mathprog::ui {

ResultsPane::ResultsPane(RunSession& session, KeptRuns& kept, ProjectViews& views, Documents& documents,
                         const Theme& theme, Actions& actions)
    : session_(session), tabs_(new PanelTabs(actions, tr("Result Tabs"))),
      solution_(new SolutionPanel(session, kept, views, theme, actions)),
      constraints_(new ConstraintsPanel(session, theme, actions)) {
    tabs_->setObjectName("resultTabs");
    tabs_->addPanel(solution_, tr("Solution"), QKeySequence("Ctrl+1"));
    tabs_->addPanel(constraints_, tr("Constraints"), QKeySequence("Ctrl+2"));
    auto* sensitivity = new SensitivityTab(*tabs_, session, documents, theme, actions);
    tabs_->addPanel(sensitivity, tr("Sensitivity"), QKeySequence("Ctrl+5"));
    connect(&sensitivity->why(), &WhyPanel::valuesWanted, this, &ResultsPane::valuesWanted);
    constraints_->card().useRanges(sensitivity->ranges());
    auto* matrix = new MatrixPanel(session, theme, actions);
    tabs_->addPanel(matrix, tr("Matrix"), QKeySequence("Ctrl+3"));
    auto* progress = new ProgressPanel(session, new ProfilePanel(session, theme), theme, actions);
    tabs_->addPanel(progress, tr("Progress"), QKeySequence("Ctrl+4"));
    connect(progress, &ProgressPanel::wanted, this, [this, progress] { bringToFront(progress); });
    connect(&session, &RunSession::finished, this, [this] {
        // The other tabs show the run themselves.
        if (session_.last()->moment == FinishedRun::Moment::History &&
            tabs_->currentWidget()->objectName() == "compare")
            bringToFront(solution_);
    });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    exportBar_ = new ExportBar;
    QPushButton* exportButton =
        menuButton(tr("Export"), exportMenu_ = new ExportMenu(session, *exportBar_, actions, this));
    exportButton->setFocusPolicy(Qt::TabFocus);
    header_ = new ResultHeader(session, exportButton, sensitivity->makeOffer());
    layout->addWidget(header_);
    layout->addWidget(tabs_, 1);
    layout->addWidget(exportBar_);
    linkViews(sensitivity->card(), *matrix);
    linkText(documents, actions);
}

GridView& ResultsPane::grid() const {
    return solution_->view();
}

void ResultsPane::linkViews(const LineCard& rangeCard, const MatrixPanel& matrix) {
    const auto showRow = [this](std::size_t row) {
        bringToFront(constraints_);
        constraints_->showRow(row);
    };
    const auto showColumn = [this](std::size_t column) {
        bringToFront(solution_);
        solution_->showColumn(column);
    };
    for (const LineCard* card : std::array<const LineCard*, 3>{&solution_->card(), &constraints_->card(), &rangeCard}) {
        connect(card, &LineCard::rowWanted, this, showRow);
        connect(card, &LineCard::columnWanted, this, showColumn);
        connect(card, &LineCard::rowsOfColumnWanted, this, [this](std::size_t column) {
            bringToFront(constraints_);
            constraints_->showRowsOf(column);
        });
    }
    connect(&matrix, &MatrixPanel::rowWanted, this, showRow);
    connect(&matrix, &MatrixPanel::columnWanted, this, showColumn);
}

void ResultsPane::linkText(Documents& documents, Actions& actions) {
    const auto showStatement = [this] {
        if (const std::optional<std::string> name = nameAtCaret(); !name || !showDeclaration(*name))
            QToolTip::showText(tabs_->mapToGlobal(QPoint(16, 16)),
                               tr("The caret is in no declaration that has members in the last run."), this);
    };
    QAction* action = actions.add("view.statementResults", {Menu::View, 35}, tr("Results of This State&ment"),
                                  {QKeySequence("Ctrl+9")}, showStatement);
    action->setEnabled(false);
    connect(&session_, &RunSession::finished, action, [action] { action->setEnabled(true); });
    connect(&documents, &Documents::added, this, [this, action](Document* document) {
        document->addAction(action);
        connect(document, &Document::cursorPositionChanged, this, [this, document] {
            if (document->hasFocus())
                followCaret();
        });
    });
}

std::optional<std::string> ResultsPane::nameAtCaret() const {
    if (const Inspector* inspector = session_.last() ? session_.last()->result.inspector.get() : nullptr)
        for (const ModelObject& object : inspector->objects())
            if (session_.holdsCaret(object.statement))
                return object.name;
    return std::nullopt;
}

void ResultsPane::followCaret() {
    if (!constraints_->isVisible() || session_.holdsCaret(constraints_->currentStatement()))
        return;
    if (const std::optional<std::string> name = nameAtCaret(); name && constraints_->showDeclaration(*name))
        session_.tint({});
}

bool ResultsPane::showDeclaration(const std::string& name) {
    if (constraints_->showDeclaration(name))
        bringToFront(constraints_);
    else if (solution_->showDeclaration(name))
        bringToFront(solution_);
    else
        return false;
    return true;
}

void ResultsPane::bringToFront(QWidget* panel) {
    tabs_->setCurrentWidget(panel);
    panel->setFocus();
}

} // namespace mathprog::ui
