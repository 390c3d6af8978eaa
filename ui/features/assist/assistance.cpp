#include "ui/features/assist/assistance.h"

#include "ui/features/assist/bubble.h"
#include "ui/features/assist/completer.h"
#include "ui/features/assist/data_commands.h"
#include "ui/features/assist/hover.h"
#include "ui/features/assist/name_marks.h"
#include "ui/features/assist/navigation.h"
#include "ui/features/assist/outline.h"
#include "ui/features/assist/quick_fix.h"
#include "ui/features/assist/statement_chips.h"
#include "ui/features/assist/structure_commands.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/session/runs/run_session.h"

namespace mathprog::ui {

Assistance::Assistance(Documents& documents, RunChoice& choice, RunSession& session, PlaceLister listPlaces,
                       std::function<QStringList()> projectFiles, const Theme& theme, Actions& actions, QWidget* window)
    : QObject(window), session_(session), live_(documents, choice, std::move(projectFiles)),
      problems_(documents, live_, session), figures_(session),
      bench_{documents, live_, theme, actions, *new Bubble("reply", Bubble::Lasts::Briefly, window)},
      showsFigures_(actions.add("view.figures", {Menu::View, 80}, tr("&Summaries Beside Statements"), {},
                                [this] { showFigures(); })) {
    aids_.push_back(std::make_unique<QuickFix>(bench_, problems_));
    aids_.push_back(std::make_unique<Completer>(bench_, window));
    aids_.push_back(std::make_unique<Hover>(bench_, problems_, session, window));
    aids_.emplace_back(navigation_ = new Navigation(bench_, std::move(listPlaces)));
    aids_.push_back(std::make_unique<StructureCommands>(bench_));
    aids_.push_back(std::make_unique<NameMarks>(bench_));
    aids_.push_back(std::make_unique<DataCommands>(bench_, choice));

    showsFigures_->setCheckable(true);
    showsFigures_->setChecked(true);
    connect(&documents, &Documents::added, this, [this](Document* document) {
        chips_[document] = new StatementChips(*document, bench_.theme);
        connect(document, &QObject::destroyed, this, [this, document] { chips_.remove(document); });
        showFigures();
    });
    connect(&figures_, &RunFigures::changed, this, &Assistance::showFigures);
    connect(&live_, &LiveCheck::checked, this, &Assistance::showFigures);
}

Assistance::~Assistance() = default;

Outline* Assistance::makeOutline() {
    return new Outline(bench_, *navigation_, figures_, session_);
}

void Assistance::showFigures() {
    const std::vector<Figure>& figures = figures_.all();
    QHash<const SourceFile*, QString> names;
    for (const Figure& figure : figures)
        if (showsFigures_->isChecked() && !names.contains(figure.statement.file))
            names.insert(figure.statement.file, session_.documentNameOf(figure.statement));
    const RunSession::Freshness freshness = session_.freshness();
    for (Document* document : bench_.documents.all()) {
        std::vector<StatementChips::Chip> chips;
        for (const Figure& figure : figures) {
            if (names.value(figure.statement.file) != document->name())
                continue;
            const TextRange range = session_.rangeIn(*document, figure.statement);
            if (range.end - range.begin == std::ssize(figure.statement.text()))
                chips.push_back({range, figure.summary});
        }
        if (StatementChips* overlay = chips_.value(document)) {
            overlay->setChips(std::move(chips));
            overlay->setStale(freshness != RunSession::Freshness::Current);
        }
    }
}

} // namespace mathprog::ui
