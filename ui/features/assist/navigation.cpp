#include "ui/features/assist/navigation.h"

#include "ui/features/assist/bubble.h"
#include "ui/features/assist/linked_edit.h"
#include "ui/features/assist/rename_dialog.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/session/documents/span_range.h"

#include <QMouseEvent>

namespace mathprog::ui {

using Reach = LiveCheck::Reach;

Navigation::Navigation(const Workbench& bench, PlaceLister listPlaces)
    : bench_(bench), listPlaces_(std::move(listPlaces)) {
    const auto add = [this](const char* id, int group, const QString& text, const char* key, Reach reach,
                            NameCommand command) {
        bench_.addCommand(
            id, {Menu::Model, group}, text, {QKeySequence(key)}, [=, this](Document&) { withName(reach, command); },
            /*inContextMenu=*/true);
    };
    add("model.declaration", 20, tr("Go to &Declaration"), "F12", Reach::OpenFiles, &Navigation::goToDeclaration);
    add("model.uses", 20, tr("Find &Uses"), "Shift+F12", Reach::Project, &Navigation::listUses);
    add("model.rename", 30, tr("&Rename…"), "F2", Reach::Project, &Navigation::askForName);
    back_ = bench.actions.add("model.back", {Menu::Model, 20}, tr("Go Bac&k"), {QKeySequence("Alt+Left")}, [this] {
        const Anchor place = trail_.back();
        trail_.pop_back();
        back_->setEnabled(!trail_.empty());
        place.reveal(bench_.documents);
    });
    back_->setEnabled(false);
    connect(&bench.documents, &Documents::added, this,
            [this](Document* document) { document->viewport()->installEventFilter(this); });
}

/// A right click acts on the word under it, and a click with Ctrl goes to that word's declaration.
bool Navigation::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::MouseButtonPress)
        return false;
    auto& document = *static_cast<Document*>(watched->parent());
    const auto& click = *static_cast<QMouseEvent*>(event);
    const long offset = document.send(Document::SCI_POSITIONFROMPOINTCLOSE, click.pos().x(), click.pos().y());
    const auto& checked = bench_.live.latest();
    const bool follows = click.button() == Qt::LeftButton && click.modifiers() == Qt::ControlModifier && offset >= 0 &&
                         checked && checked->nameAt(document, offset);
    if (follows || (click.button() == Qt::RightButton && offset >= 0 && !document.hasSelectedText()))
        document.goTo(offset);
    if (follows)
        withName(Reach::OpenFiles, &Navigation::goToDeclaration);
    return follows;
}

void Navigation::withName(Reach reach, NameCommand command) {
    bench_.live.whenCurrent(reach, [this, command](const CheckedPtr& latest) {
        Document* document = bench_.documents.current();
        // Opening a file starts another check, which must not take this one away.
        const CheckedPtr checked = latest; // NOLINT(performance-unnecessary-copy-initialization)
        if (const Occurrence* name =
                document && checked ? checked->nameAt(*document, document->caretOffset()) : nullptr)
            (this->*command)(checked, *name);
        else if (document)
            bench_.reply.say(*document, checked ? tr("Put the caret on a name that the model declares.")
                                                : tr("Open the model that this file belongs to."));
    });
}

void Navigation::jumpTo(const Anchor& place) {
    if (Document* document = bench_.documents.current())
        trail_.emplace_back(*document, TextRange{document->caretOffset(), document->caretOffset()});
    back_->setEnabled(!trail_.empty());
    place.reveal(bench_.documents);
}

/// From the declaration itself, the way leads on to its data.
void Navigation::goToDeclaration(const CheckedPtr& checked, const Occurrence& name) {
    Span target = name.home;
    if (name.span == name.home && name.meaning != Meaning::Dummy)
        for (const DataOutline* outline : checked->analysis->runData())
            for (const DataBlock& block : outline->blocks)
                for (const Span& given : block.names)
                    target = target == name.home && given.text() == name.home.text() ? given : target;
    jumpTo(checked->anchor(target));
}

void Navigation::listUses(const CheckedPtr& checked, const Occurrence& name) {
    QMap<QString, std::vector<TextRange>> places;
    for (const Occurrence& place : checked->analysis->occurrencesOf(name))
        places[checked->anchor(place.span).name()].push_back(rangeOf(place.span));
    listPlaces_(places);
}

void Navigation::askForName(const CheckedPtr& checked, const Occurrence& name) {
    auto* dialog = new RenameDialog(checked, name, &bench_.documents);
    connect(dialog, &RenameDialog::planned, this,
            [this, checked](const std::vector<Fix>& edits) { rename(*checked, edits); });
    dialog->open();
}

/// Files that are not open are opened, and changed there without being saved.
void Navigation::rename(const Checked& checked, const std::vector<Fix>& edits) {
    Document* front = bench_.documents.current();
    std::vector<std::pair<Document*, std::vector<Splice>>> changes;
    bool isStill = front != nullptr;
    for (const Fix& edit : edits) {
        const Anchor place = checked.anchor(edit.span);
        if (changes.empty() || !place.isIn(*changes.back().first)) {
            Document* document = bench_.documents.open(place.name());
            isStill = isStill && document && document->bytes() == edit.span.file->text();
            if (!isStill)
                break;
            changes.push_back({document, {}});
        }
        changes.back().second.push_back({rangeOf(edit.span), edit.replacement});
    }
    if (isStill && !changes.empty())
        applyLinked(changes, this);
    if (!front)
        return;
    bench_.documents.open(front->name());
    if (!isStill)
        bench_.reply.say(*front, tr("Nothing was renamed, because a file has changed meanwhile."));
}

} // namespace mathprog::ui
