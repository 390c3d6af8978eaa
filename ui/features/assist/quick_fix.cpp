#include "ui/features/assist/quick_fix.h"

#include "engine/assist/fix_all.h"
#include "engine/textbook/conversion.h"
#include "ui/features/assist/bubble.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/editor/splices.h"
#include "ui/parts/live_check/live_check.h"
#include "ui/session/text/conversions.h"

namespace mathprog::ui {
namespace {

using Sci = QsciScintillaBase;

/// Line by line where both texts have as many, so that the caret, folds and marks stay where they are.
std::vector<Splice> changesBetween(std::string_view before, std::string_view after) {
    if (std::ranges::count(before, '\n') != std::ranges::count(after, '\n'))
        return {difference(before, after)};
    std::vector<Splice> splices;
    for (std::size_t from = 0, to = 0; from <= before.size();) {
        const std::string_view old = before.substr(from, before.find('\n', from) - from);
        const std::string_view now = after.substr(to, after.find('\n', to) - to);
        if (old != now) {
            TextRange& range = splices.emplace_back(difference(old, now)).range;
            range = {range.begin + static_cast<long>(from), range.end + static_cast<long>(from)};
        }
        from += old.size() + 1;
        to += now.size() + 1;
    }
    return condensed(std::move(splices), before);
}

} // namespace

QuickFix::QuickFix(const Workbench& bench, ProblemList& problems) : bench_(bench), problems_(problems) {
    const auto mend = [this](Document& /*document*/) {
        bench_.live.whenCurrent(LiveCheck::Reach::OpenFiles, [this](const auto& /*checked*/) {
            if (Document* document = bench_.documents.current())
                mendNearest(*document);
        });
    };
    bench.addCommand("model.fix", {Menu::Model, 10}, ProblemList::tr("&Fix Problem"),
                     {QKeySequence("Alt+Return"), QKeySequence("Alt+Enter")}, mend, /*inContextMenu=*/true);
    bench.addCommand("model.fixAll", {Menu::Model, 10}, tr("Fi&x All"),
                     {QKeySequence("Alt+Shift+Return"), QKeySequence("Alt+Shift+Enter")}, [this](Document&) {
                         bench_.live.whenCurrent(LiveCheck::Reach::OpenFiles,
                                                 [this](const auto& checked) { mendAll(checked); });
                     });
    bench.addCommand("model.convert", {Menu::Model, 10}, tr("Con&vert from Textbook or LINDO"),
                     {QKeySequence("Ctrl+Shift+T")}, [this](Document& document) { convert(document); });
    connect(&problems, &ProblemList::converted, this, &QuickFix::tellOfConversion);
    connect(&task_, &LatestTask::failed, this, [this](const QString& why) {
        if (Document* document = bench_.documents.current())
            bench_.reply.say(*document, why);
    });
}

void QuickFix::mendNearest(Document& document) {
    const long first = document.firstVisibleLine();
    const auto startOf = [&](long row) {
        return document.send(Sci::SCI_POSITIONFROMLINE,
                             std::min<long>(document.send(Sci::SCI_DOCLINEFROMVISIBLE, row), document.lines()));
    };
    const long caret = document.caretOffset();
    const auto distance = [&](const Finding* one) {
        const TextRange place = one->main.place.rangeIn(document);
        const long lines = std::abs(document.send(Sci::SCI_LINEFROMPOSITION, place.begin) -
                                    document.send(Sci::SCI_LINEFROMPOSITION, caret));
        return std::pair(lines, std::max({0L, place.begin - caret, caret - place.end}));
    };
    std::vector<const Finding*> near =
        problems_.within(document, {startOf(first), startOf(first + document.send(Sci::SCI_LINESONSCREEN) + 1)});
    // It is marked on the first line, but is about all of them.
    for (const Finding& one : problems_.all())
        if (one.repair && one.repair->converts)
            near.push_back(&one);
    std::erase_if(near, [&](const Finding* one) { return !one->repair || !one->repair->appliesTo(document); });
    if (near.empty())
        return bench_.reply.say(document, ProblemList::tr("No problem in view has a fix."));
    problems_.mend(**std::ranges::min_element(near, {}, distance));
}

void QuickFix::mendAll(const std::shared_ptr<const Checked>& checked) {
    const auto say = [this](const QString& text) {
        if (Document* document = bench_.documents.current())
            bench_.reply.say(*document, text);
    };
    for (const Finding& one : problems_.all())
        if (one.repair && one.repair->converts)
            return problems_.mend(one);
    if (!checked)
        return say(tr("No problem has a fix."));
    const auto work = [analysis = checked->analysis](const std::stop_token& stop) { return fixAll(*analysis, stop); };
    task_.start(LatestTask::unknownEffort, work, [this, checked, say](const FixedTexts& fixed) {
        if (fixed.fixes == 0)
            return say(tr("No problem has a fix."));
        const QPointer<Document> front = bench_.documents.current();
        std::vector<std::pair<Document*, std::vector<Splice>>> changes;
        for (const auto& [file, text] : fixed.texts) {
            Document* document = bench_.documents.open(checked->anchor({file}).name());
            if (!document || document->bytes() != file->text())
                return say(tr("The text has changed in the meantime, so nothing was fixed."));
            changes.emplace_back(document, changesBetween(file->text(), text));
        }
        for (const auto& [document, splices] : changes)
            applySplices(*document, splices);
        if (front && fixed.texts.contains(checked->fileOf(*front)))
            bench_.documents.open(front->name());
        say((fixed.errorsLeft == 0
                 ? tr("Fixes made: %1. Undo takes them back.").arg(fixed.fixes)
                 : tr("Fixes made: %1. Errors left for you: %2.").arg(fixed.fixes).arg(fixed.errorsLeft)));
    });
}

void QuickFix::convert(Document& document) {
    const SourceFile file({}, std::string(document.bytes()));
    try {
        const TextbookConversion conversion = convertTextbook(file);
        applySplices(document, {{{0, document.length()}, conversion.model}});
        QStringList assumptions;
        for (const Message& one : conversion.assumptions)
            assumptions << translated(one);
        tellOfConversion(assumptions);
    } catch (const Failure& failure) {
        document.goTo(failure.diagnostic.span.begin);
        bench_.reply.say(document, tr("Not converted: %1").arg(translated(failure.diagnostic.message)));
    }
}

void QuickFix::tellOfConversion(const QStringList& assumptions) {
    Document& document = *bench_.documents.current();
    document.goTo(document.length());
    QString html = tr("Converted to MathProg. Press %1 to solve it.")
                       .arg(bench_.actions["run.run"]->shortcut().toString(QKeySequence::NativeText))
                       .toHtmlEscaped();
    for (const QString& one : assumptions)
        html.append("<br>• ").append(one.toHtmlEscaped());
    bench_.reply.showAt(document, document.length(), html);
}

} // namespace mathprog::ui
