#include "ui/parts/live_check/problem_list.h"

#include "engine/assist/fix_all.h"
#include "engine/textbook/conversion.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/editor/splices.h"
#include "ui/parts/live_check/live_check.h"
#include "ui/session/documents/span_range.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

namespace mathprog::ui {
namespace {

/// More than anyone reads, and few enough to list and mark between two keys.
constexpr std::size_t mostFindings = 300;

Finding findingOf(const Diagnostic& diagnostic, const std::function<Anchor(const Span&)>& anchor) {
    const auto remark = [&](const Message& message, const Span& span) {
        return Finding::Remark{translated(message), anchor(span), span.file ? span.position().line : 0};
    };
    Finding finding = {diagnostic.severity, remark(diagnostic.message, diagnostic.span)};
    for (const Note& note : diagnostic.notes)
        finding.notes.push_back(remark(note.message, note.span));
    if (diagnostic.fix) {
        const Fix fix = withItsSpace(*diagnostic.fix);
        finding.repair = {anchor(fix.span), std::string(fix.span.text()), fix.replacement,
                          offersConversion(diagnostic)};
    }
    return finding;
}

/// All errors, and the others while there is room.
std::vector<const Diagnostic*> worthListing(const std::vector<Diagnostic>& diagnostics) {
    std::vector<const Diagnostic*> listed;
    for (const Diagnostic& one : diagnostics)
        if (one.severity == Severity::Error || listed.size() < mostFindings)
            listed.push_back(&one);
    return listed;
}

/// Whether it is a data file that the run does not read.
bool isSpare(const Checked& checked, const SourceFile* file) {
    return file && std::ranges::count(checked.analysis->files.spare, file, &SourcePtr::get) > 0;
}

} // namespace

QString Finding::Repair::description() const {
    const QString text = fromUtf8(after).trimmed();
    if (converts)
        return ProblemList::tr("convert the whole text to MathProg");
    if (before.ends_with(';') && text.contains('\n'))
        return ProblemList::tr("replace the statement with these lines");
    if (before.empty())
        return ProblemList::tr("insert '%1'").arg(text);
    return after.empty() ? ProblemList::tr("remove '%1'").arg(fromUtf8(before).trimmed())
                         : ProblemList::tr("replace with '%1'").arg(text.isEmpty() ? " " : text);
}

bool Finding::Repair::appliesTo(const Document& document) const {
    return place.isIn(document) && textIn(document, place.rangeIn(document)) == before &&
           (!converts || document.length() == std::ssize(before));
}

ProblemList::ProblemList(Documents& documents, const LiveCheck& live, RunSession& session)
    : documents_(documents), live_(live), session_(session) {
    connect(&live, &LiveCheck::checked, this, &ProblemList::takeCheck);
    connect(&session, &RunSession::finished, this, &ProblemList::takeRun);
    connect(&documents, &Documents::added, this, &ProblemList::mark);
    connect(&documents, &Documents::stateChanged, this, [this] {
        if (uncheckedFile() != unchecked_)
            publish();
    });
}

void ProblemList::takeCheck() {
    checked_.clear();
    if (const auto& latest = live_.latest()) {
        for (const Diagnostic* one : worthListing(latest->analysis->diagnostics))
            if (!isSpare(*latest, one->span.file))
                checked_.push_back(findingOf(*one, [&](const Span& span) { return latest->anchor(span); }));
    }
    const auto& run = session_.last();
    // What stopped a run while it was reading, the live check finds as well.
    if (run && live_.latest() && run->result.phase == RunPhase::Reading &&
        session_.freshness() != RunSession::Freshness::Current)
        ran_.clear();
    std::erase_if(ran_, [this](const Finding& one) { return hasBeenEdited(one); });
    publish();
}

void ProblemList::takeRun() {
    if (!live_.isCurrent())
        checked_.clear();
    const auto anchor = [this](const Span& span) {
        const QString name = session_.documentNameOf(span);
        Document* document = documents_.named(name);
        return document ? Anchor(*document, session_.rangeIn(*document, span))
                        : Anchor(name, nullptr, 0, rangeOf(span));
    };
    ran_.clear();
    for (const Diagnostic* one : worthListing(session_.last()->result.diagnostics))
        ran_.emplace_back(findingOf(*one, anchor)).ofRun = *one;
    publish();
}

bool ProblemList::isSame(const Finding& one, const Finding& other) const {
    if (one.main.text != other.main.text || one.main.place.name() != other.main.place.name())
        return false;
    const Document* document = documents_.named(one.main.place.name());
    return document ? one.main.place.rangeIn(*document).begin == other.main.place.rangeIn(*document).begin
                    : one.main.line == other.main.line;
}

bool ProblemList::hasBeenEdited(const Finding& finding) const {
    const Span& span = finding.ofRun->span;
    const Document* document = documents_.named(finding.main.place.name());
    return document && document->revision() > 0 && textIn(*document, session_.rangeIn(*document, span)) != span.text();
}

QString ProblemList::uncheckedFile() const {
    const Document* front = documents_.current();
    const auto& latest = live_.latest();
    return front && latest && isSpare(*latest, latest->fileOf(*front)) ? front->name() : QString();
}

void ProblemList::publish() {
    // From here on the live check says when such a problem has gone.
    std::erase_if(ran_, [this](const Finding& one) {
        return std::ranges::any_of(checked_, [&](const Finding& other) { return isSame(one, other); });
    });
    all_.clear();
    if (session_.freshness() != RunSession::Freshness::OtherModel)
        all_ = ran_;
    all_.insert(all_.end(), checked_.begin(), checked_.end());
    // "No problems" would seem to speak of the text in view.
    if (unchecked_ = uncheckedFile(); !unchecked_.isEmpty())
        all_.push_back({Severity::Note,
                        {tr("%1 is not in the run, so its mistakes are not listed. Tick it to check it.")
                             .arg(titleOf(unchecked_))}});
    std::ranges::stable_sort(all_, {}, &Finding::severity);
    for (Document* document : documents_.all())
        mark(document);
    emit changed();
}

void ProblemList::mark(Document* document) const {
    document->clearProblems();
    for (const Finding& one : all_)
        if (one.main.place.isIn(*document))
            document->markProblem(one.ofRun ? session_.rangeIn(*document, one.ofRun->span)
                                            : one.main.place.rangeIn(*document),
                                  one.severity);
}

int ProblemList::count(Severity severity) const {
    return static_cast<int>(std::ranges::count(all_, severity, &Finding::severity));
}

std::vector<const Finding*> ProblemList::within(const Document& document, TextRange range) const {
    std::vector<const Finding*> found;
    for (const Finding& one : all_) {
        if (!one.main.place.isIn(document))
            continue;
        // What is missing is marked on the character before its place.
        const TextRange place = one.main.place.rangeIn(document);
        if (place.begin - (place.begin == place.end) <= range.end && range.begin <= place.end)
            found.push_back(&one);
    }
    return found;
}

long ProblemList::lineOf(const Finding::Remark& remark) const {
    const Document* document = remark.line > 0 ? documents_.named(remark.place.name()) : nullptr;
    return document && isMathProg(document->kind())
               ? document->send(Document::SCI_LINEFROMPOSITION, remark.place.rangeIn(*document).begin) + 1
               : remark.line;
}

QString ProblemList::briefPlace(const Finding::Remark& remark) const {
    if (remark.line == 0)
        return {};
    const QString line = QString::number(lineOf(remark));
    return live_.latest() && live_.latest()->versions.front().name() == remark.place.name()
               ? tr("line %1").arg(line)
               : titleOf(remark.place.name()) + ':' + line;
}

QString ProblemList::describe(const Finding::Remark& remark) const {
    if (remark.line == 0)
        return remark.text;
    return tr("%1, line %2: %3").arg(titleOf(remark.place.name()), QString::number(lineOf(remark)), remark.text);
}

void ProblemList::mend(Finding finding) {
    const Finding::Repair repair = std::move(*finding.repair);
    Document* document = documents_.open(repair.place.name());
    if (!document || !repair.appliesTo(*document))
        return;
    const TextRange range = repair.place.rangeIn(*document);
    const long caret = document->caretOffset();
    applySplices(*document, {{range, repair.after}});
    // A second click before the next check must not insert the same text again.
    for (std::vector<Finding>* list : {&checked_, &ran_})
        std::erase_if(*list, [&](const Finding& one) { return isSame(one, finding); });
    publish();
    if (repair.converts) {
        QStringList assumptions;
        for (const Finding::Remark& note : finding.notes)
            assumptions << note.text;
        emit converted(assumptions);
    } else if (range.begin <= caret && caret <= range.end) {
        document->goTo(range.begin + std::ssize(repair.after));
    }
}

void ProblemList::reveal(const Finding& finding, std::optional<std::size_t> note) const {
    if (note && finding.notes[*note].line == 0)
        note.reset();
    if (finding.ofRun)
        return session_.reveal(note ? finding.ofRun->notes[*note].span : finding.ofRun->span);
    const Anchor place = (note ? finding.notes[*note] : finding.main).place;
    if (Document* document = place.reveal(documents_))
        document->tint(place.rangeIn(*document));
}

} // namespace mathprog::ui
