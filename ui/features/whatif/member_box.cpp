#include "ui/features/whatif/member_box.h"

#include "engine/data/member_pattern.h"
#include "engine/eval/inspector.h"
#include "engine/solve/series/series.h"
#include "engine/system/function_ref.h"
#include "engine/text/exact_number.h"
#include "engine/text/number_text.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QLineEdit>

namespace mathprog::ui {
namespace {

constexpr std::size_t mostOfferedMembers = 200;
/// Beyond this, only the names of declarations are offered.
constexpr qsizetype mostOfferedInAll = 3000;

/// Names, each with its value if it has one.
using MemberOffers = QList<std::pair<QString, QString>>;

/// Single parameters come first, because they are the ones that are most often tried.
MemberOffers offeredParameters(const Inspector& inspector, const std::stop_token& stop) {
    MemberOffers single;
    MemberOffers indexed;
    for (const ModelObject& object : inspector.objects()) {
        if (object.kind != ModelObject::Kind::Parameter || object.isResult)
            continue;
        MemberOffers& offers = object.indexNames.empty() ? single : indexed;
        const MemberList members =
            inspector.members(object.name, stop, offers.size() < mostOfferedInAll ? mostOfferedMembers : 0);
        std::vector<Symbol> tuple(object.indexNames.size());
        for (std::size_t member = 0; member < members.count; ++member) {
            if (!tuple.empty())
                members.tuples->get(member, tuple.data());
            const Symbol value = members.values[member];
            offers.emplace_back(fromUtf8(memberText(object.name, tuple)),
                                fromUtf8(value.isNumber() ? exactNumber(value.number()) : quotedText(value)));
        }
        if (!tuple.empty() || members.count == 0)
            offers.emplace_back(fromUtf8(object.name), QString());
    }
    return single + indexed;
}

/// Each of the blocks that `takes`, and its first members. Only a member has a value.
MemberOffers offeredLines(const Lines& lines, FunctionRef<bool(const Block&)> takes, const char* suffix,
                          FunctionRef<std::optional<double>(std::size_t)> valueOf) {
    MemberOffers offers;
    for (const Block& block : lines.blocks) {
        if (block.origin || block.count == 0 || !takes(block))
            continue;
        if (block.subscripts)
            offers.emplace_back(fromUtf8(block.name) + suffix, QString());
        const bool listsMembers = !block.subscripts || offers.size() < mostOfferedInAll;
        for (std::size_t member = 0; listsMembers && member < std::min(block.count, mostOfferedMembers); ++member) {
            const std::optional<double> value = valueOf(block.first + member);
            offers.emplace_back(fromUtf8(lines.name(block.first + member)) + suffix,
                                value ? fromUtf8(numberText(*value)) : QString());
        }
    }
    return offers;
}

std::optional<double> onlyLimit(const Bounds& bounds) {
    if (isOneOf(bounds.kind(), Bounds::Kind::Free, Bounds::Kind::Double))
        return std::nullopt;
    return bounds.hasUpper() ? bounds.upper : bounds.lower;
}

MemberOffers offersOf(const RunResult& run, MemberBox::Offer offer, const std::stop_token& stop) {
    const Problem& problem = *run.problem;
    const bool isSolved = run.solution && run.solution->hasValues();
    const auto any = [](const Block&) { return true; };
    MemberOffers objectives = offeredLines(
        problem.rows, [](const Block& block) { return block.isObjective; }, "",
        [&](std::size_t row) {
            const auto objective = std::ranges::find(problem.objectives, row, &Objective::row);
            return isSolved && objective != problem.objectives.end() ? std::optional(valueOf(*objective, *run.solution))
                                                                     : std::nullopt;
        });
    if (offer == MemberBox::Offer::Objectives) {
        objectives.removeIf([&](const auto& one) {
            const ModelObject* whole = run.inspector->find(one.first.toStdString());
            return whole && !whole->indexNames.empty();
        });
        return objectives;
    }
    const MemberOffers variables = offeredLines(problem.columns, any, "", [&](std::size_t column) {
        return isSolved ? std::optional(run.solution->columns.values[column]) : std::nullopt;
    });
    if (offer == MemberBox::Offer::Results)
        return objectives + variables;
    MemberOffers offers = offeredParameters(*run.inspector, stop);
    offers += offeredLines(
        problem.rows, [](const Block& block) { return !block.isObjective; }, "",
        [&](std::size_t row) { return onlyLimit(problem.rows.bounds[row]); });
    if (problem.objectiveRow) {
        const Buffer<double> costs = problem.costs();
        offers += offeredLines(problem.columns, any, ".cost",
                               [&](std::size_t column) { return std::optional(costs[column]); });
    }
    return offers + variables + objectives;
}

} // namespace

MemberBox::MemberBox(RunSession& session, Offer offer, QString first)
    : session_(session), offer_(offer), first_(std::move(first)) {
    setEditable(true);
    setInsertPolicy(NoInsert);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(14);
    setMaxVisibleItems(16);
    completer()->setCompletionMode(QCompleter::PopupCompletion);
    completer()->setFilterMode(Qt::MatchContains);
    completer()->popup()->setProperty("look", "dropped");
    // A list with nothing left to offer would only cover the next field. The completer opens it after this signal.
    connect(
        lineEdit(), &QLineEdit::textEdited, this,
        [this] {
            if (completer()->completionCount() == 1 && completer()->currentCompletion() == currentText())
                completer()->popup()->hide();
        },
        Qt::QueuedConnection);
    setEditText(first_);
    connect(&session, &RunSession::finished, this, [this] {
        if (!session_.last()->isPreview || count() <= (first_.isEmpty() ? 0 : 1))
            list();
    });
    list();
}

void MemberBox::startAfresh(const QString& text) {
    listing_.cancel();
    clear();
    setEditText(text.isEmpty() ? first_ : text);
    list();
}

void MemberBox::list() {
    const std::shared_ptr<const FinishedRun> run = session_.last();
    if (!run || !run->result.inspector || !run->result.problem ||
        session_.freshness() == RunSession::Freshness::OtherModel)
        return;
    const auto gather = [run, offer = offer_](const std::stop_token& stop) {
        return offersOf(run->result, offer, stop);
    };
    const bool isWhole = run->result.outcome == RunResult::Outcome::Done;
    listing_.start(LatestTask::unknownEffort, gather, [this, isWhole](const MemberOffers& offers) {
        {
            const QSignalBlocker notByTheUser(this);
            const QString typed = currentText();
            const bool wasOffered = findText(typed) >= 0;
            clear();
            if (!first_.isEmpty())
                addItem(first_);
            for (const auto& [name, value] : offers)
                addItem(name, value);
            const bool hasLeftTheModel = isWhole && wasOffered && findText(typed) < 0;
            if (!typed.isEmpty() && !hasLeftTheModel) {
                setCurrentIndex(findText(typed));
                setEditText(typed);
            }
        }
        emit listed();
    });
}

const ModelObject* MemberBox::object() const {
    const auto& run = session_.last();
    const std::optional<MemberPattern> pattern = MemberPattern::tryParse(target());
    if (!pattern || !run || !run->result.inspector || session_.freshness() == RunSession::Freshness::OtherModel)
        return nullptr;
    return run->result.inspector->find(pattern->name);
}

QString MemberBox::lastValue() const {
    const std::string wanted = target();
    const QString name = fromUtf8(MemberPattern::tryParse(wanted).value_or(MemberPattern()).name);
    for (int at = 0; !name.isEmpty() && at < count(); ++at)
        if (itemText(at).startsWith(name) && isSameTarget(itemText(at).toStdString(), wanted))
            return itemData(at).toString();
    return {};
}

} // namespace mathprog::ui
