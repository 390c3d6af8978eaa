#include "ui/features/assist/hover.h"

#include "engine/assist/description.h"
#include "engine/eval/inspector.h"
#include "engine/semantics/ampl_functions.h"
#include "engine/semantics/ampl_names.h"
#include "engine/semantics/functions.h"
#include "ui/features/assist/bubble.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/editor/splices.h"
#include "ui/parts/live_check/live_check.h"
#include "ui/parts/live_check/problem_list.h"
#include "ui/parts/theme/theme.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QHelpEvent>

namespace mathprog::ui {
namespace {

using Sci = QsciScintillaBase;

constexpr std::size_t mostProblems = 3;
constexpr qsizetype mostValueLines = 10;

QString paragraph(const QString& html) {
    return "<div style='margin-top:5px'>" + html + "</div>";
}

/// A set's elements go on one line.
QString valuesText(const Evaluation& found, bool isPlainSet) {
    QStringList lines = fromUtf8(found.text).split('\n', Qt::SkipEmptyParts);
    if (isPlainSet && lines.size() > 1) {
        lines.removeFirst();
        return lines.join(',').simplified() + (found.cut ? ", …" : "");
    }
    if (found.cut || lines.size() > mostValueLines)
        lines = lines.mid(0, mostValueLines) << "…";
    return lines.join('\n').replace(".val = ", " = ");
}

/// How the function at an offset is called, or the name that AMPL predefines there. Else nothing.
std::string usageAt(const Document& document, long offset) {
    const TextRange word = {document.send(Sci::SCI_WORDSTARTPOSITION, offset, 1),
                            document.send(Sci::SCI_WORDENDPOSITION, offset, 1)};
    if (document.kind() != FileKind::Model || isOneOf(document.styleAt(word.begin), Style::Comment, Style::String))
        return {};
    std::string name = textIn(document, word);
    const bool isCall = document.send(Sci::SCI_GETCHARAT, word.end) == '(';
    if (const Function* function = isCall ? findFunction(name) : nullptr)
        return std::string(function->usage);
    if (!document.isAmpl())
        return {};
    if (const AmplSignature* function = isCall ? findAmplFunction(name) : nullptr)
        return std::string(function->usage);
    if (document.send(Sci::SCI_GETCHARAT, word.begin - 1) == '.')
        return findAmplSuffix(name) ? '.' + name : std::string();
    return findBuiltin(name) ? name : std::string();
}

} // namespace

Hover::Hover(const Workbench& bench, const ProblemList& problems, const RunSession& session, QWidget* window)
    : bench_(bench), problems_(problems), session_(session),
      bubble_(new Bubble("hover", Bubble::Lasts::Briefly, window)) {
    bench.addCommand("model.explain", {Menu::Model, 10}, tr("&Explain This"), {QKeySequence("Ctrl+Shift+K")},
                     [this](Document&) {
                         bench_.live.whenCurrent(LiveCheck::Reach::OpenFiles, [this](const auto& /*checked*/) {
                             Document* document = bench_.documents.current();
                             if (document && !explain(*document, document->caretOffset(), false) &&
                                 !explain(*document, document->caretOffset(), true))
                                 bench_.reply.say(*document, tr("There is no name or problem here."));
                         });
                     });
    connect(&bench.documents, &Documents::added, this,
            [this](Document* document) { document->viewport()->installEventFilter(this); });
}

bool Hover::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return false;
    auto& document = *static_cast<Document*>(watched->parent());
    const QPoint point = static_cast<QHelpEvent*>(event)->pos();
    const bool inMargin = point.x() < document.marginsWidth();
    const long offset = document.send(inMargin ? Sci::SCI_POSITIONFROMPOINT : Sci::SCI_CHARPOSITIONFROMPOINTCLOSE,
                                      point.x(), point.y());
    if (offset >= 0)
        explain(document, offset, inMargin);
    return true;
}

QString Hover::muted(const QString& text) const {
    return QString("<span style='color:%1'>%2</span>")
        .arg(bench_.theme.colour(Role::Muted).name(), text.toHtmlEscaped().replace('\n', "<br>"));
}

QStringList Hover::problemParts(const Document& document, long begin, long end) const {
    std::vector<const Finding*> found = problems_.within(document, {begin, end});
    found.resize(std::min(found.size(), mostProblems));
    QStringList parts;
    for (const Finding* one : found) {
        const auto [word, role] = one->severity == Severity::Error     ? std::pair(tr("Error:"), Role::Bad)
                                  : one->severity == Severity::Warning ? std::pair(tr("Warning:"), Role::Warning)
                                                                       : std::pair(tr("Note:"), Role::Muted);
        QString part = QString("<b style='color:%1'>%2</b> %3")
                           .arg(bench_.theme.colour(role).name(), word.toHtmlEscaped(), one->main.text.toHtmlEscaped());
        for (const Finding::Remark& note : one->notes)
            part += "<br>" + muted(problems_.describe(note));
        if (one->repair) {
            const QString keys = bench_.actions["model.fix"]->shortcut().toString(QKeySequence::NativeText);
            part += "<br>" + tr("<b>%1</b>: %2").arg(keys.toHtmlEscaped(), one->repair->description().toHtmlEscaped());
        }
        parts << part;
    }
    return parts;
}

bool Hover::explain(Document& document, long offset, bool wholeLine) {
    values_.cancel();
    const long line = document.send(Sci::SCI_LINEFROMPOSITION, offset);
    QStringList parts = wholeLine ? problemParts(document, document.send(Sci::SCI_POSITIONFROMLINE, line) + 1,
                                                 document.send(Sci::SCI_GETLINEENDPOSITION, line))
                                  : problemParts(document, offset, offset);
    const auto& checked = bench_.live.latest();
    const Occurrence* name = checked && !wholeLine ? checked->nameAt(document, offset) : nullptr;
    if (name) {
        const Description found = describe(*checked->analysis, *name);
        parts << codeBlock(fromUtf8(found.code));
        for (const std::string& text : {found.remark, found.values})
            if (!text.empty())
                parts << muted(fromUtf8(text));
    } else if (const std::string usage = wholeLine ? "" : usageAt(document, offset); !usage.empty()) {
        parts << codeBlock(fromUtf8(usage)) << muted(tr("F1 explains it."));
    }
    if (parts.isEmpty())
        return false;
    QString html = "<div>" + parts.takeFirst() + "</div>";
    for (const QString& part : parts)
        html += paragraph(part);
    bubble_->showAt(document, offset, html);
    if (const Declaration* declaration = name ? checked->analysis->declarationOf(*name) : nullptr)
        addValues(document, offset, *declaration, html);
    return true;
}

void Hover::addValues(Document& document, long offset, const Declaration& declaration, const QString& html) {
    constexpr std::size_t mostBytes = 600;
    const RunSession::Freshness freshness = session_.freshness();
    const auto inspector = session_.last() ? session_.last()->result.inspector : nullptr;
    const std::string name(declaration.name.text());
    if (!inspector || !inspector->find(name) || freshness == RunSession::Freshness::OtherModel)
        return;
    const QString heading = freshness == RunSession::Freshness::Current
                                ? tr("In the last run")
                                : tr("In the last run, before the latest changes");
    const bool isPlainSet = declaration.kind == Statement::Kind::Set && !declaration.domain;
    values_.start(
        LatestTask::unknownEffort,
        [inspector, name](const std::stop_token& stop) { return inspector->evaluate(name, stop, mostBytes); },
        [=, this, editor = QPointer(&document)](const Evaluation& found) {
            if (editor && bubble_->isVisible() && !found.text.empty())
                bubble_->showAt(*editor, offset,
                                html + paragraph(muted(heading)) + codeBlock(valuesText(found, isPlainSet)));
        });
}

} // namespace mathprog::ui
