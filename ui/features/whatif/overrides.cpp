#include "ui/features/whatif/overrides.h"

#include "engine/data/member_pattern.h"
#include "engine/data/override_text.h"
#include "engine/eval/inspector.h"
#include "engine/text/number_text.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/runs/run_session.h"
#include "ui/session/text/conversions.h"

#include <QLocale>

#include <algorithm>
#include <unordered_set>

namespace mathprog::ui {
namespace {

/// A preview gets this long to finish before a newer value stops it, so that results keep coming during a drag.
constexpr int previewPatienceMilliseconds = 400;

} // namespace

Overrides::Overrides(RunChoice& choice, RunSession& session, QObject* parent)
    : QObject(parent), choice_(choice), session_(session) {
    patience_.setSingleShot(true);
    connect(&patience_, &QTimer::timeout, this, &Overrides::previewWhenFree);
    connect(&choice, &RunChoice::changed, this, &Overrides::followChoice);
    connect(&session, &RunSession::started, this, [this] {
        owesPreview_ = false;
        previewAge_.start();
    });
    // Queued, so that every view hears of the run that has ended before the next one starts.
    connect(&session, &RunSession::finished, this, &Overrides::previewWhenFree, Qt::QueuedConnection);
}

const QString& Overrides::model() const {
    return choice_.model();
}

std::vector<Override> Overrides::all() const {
    return choice_.options().overrides;
}

void Overrides::followChoice() {
    if (std::pair now(choice_.model(), all()); now != present_) {
        present_ = std::move(now);
        past_.clear();
        future_.clear();
    }
    emit changed();
}

std::pair<QString, std::string> Overrides::keyOf(const std::string& target) const {
    if (std::optional<std::string> member = singleMemberOf(target))
        return {choice_.model(), std::move(*member)};
    for (const Override& one : all())
        if (one.target == target || isSameTarget(one.target, target))
            return {choice_.model(), one.target};
    return {choice_.model(), target};
}

void Overrides::put(const Override& one, const QString& before) {
    std::vector<Override> overrides = all();
    const auto pattern = MemberPattern::tryParse(one.target);
    const auto coversIt = [&](const Override& other) {
        const auto earlier = MemberPattern::tryParse(other.target);
        return pattern && earlier && earlier->covers(*pattern);
    };
    const bool isFirst = std::ranges::none_of(overrides, coversIt);
    putOverride(overrides, one);
    const auto noteOriginal = [&] {
        if (isFirst)
            details_[keyOf(one.target)].original = before;
    };
    commit(overrides, noteOriginal, one.target);
}

void Overrides::remove(const std::string& target, Override::Kind kind) {
    std::vector<Override> overrides = all();
    std::erase_if(overrides,
                  [gone = Override{target, {}, kind}](const Override& one) { return isSameChange(one, gone); });
    commit(overrides, [&] {
        if (std::ranges::none_of(overrides, [&](const Override& one) { return isSameTarget(one.target, target); }))
            details_.erase(keyOf(target));
    });
}

void Overrides::clear() {
    commit({}, [this] {
        std::erase_if(details_, [this](const auto& entry) { return entry.first.first == choice_.model(); });
    });
}

// Each override is parsed once, since there may be thousands.
void Overrides::changeCells(const std::vector<CellChange>& changes) {
    const auto nameOf = [](const std::string& target) { return singleMemberOf(target).value_or(target); };
    std::unordered_set<std::string> changed;
    for (const CellChange& change : changes)
        changed.insert(nameOf(change.target));
    std::vector<Override> overrides;
    std::unordered_set<std::string> replaced;
    std::vector<MemberPattern> patterns;
    for (Override& one : all()) {
        const bool isOverlay = one.kind == Override::Kind::Overlay;
        if (!isOverlay && changed.contains(nameOf(one.target))) {
            replaced.insert(nameOf(one.target));
            continue;
        }
        if (const auto pattern =
                isOverlay || singleMemberOf(one.target) ? std::nullopt : MemberPattern::tryParse(one.target))
            patterns.push_back(*pattern);
        overrides.push_back(std::move(one));
    }
    std::vector<std::pair<const CellChange*, bool>> originals;
    for (const CellChange& change : changes) {
        const std::optional<MemberPattern> member = MemberPattern::tryParse(change.target);
        const bool isCovered =
            std::ranges::any_of(patterns, [&](const MemberPattern& one) { return member && one.covers(*member); });
        const bool stays = !change.value.empty() && (isCovered || fromUtf8(change.value) != original(change.target));
        if (stays)
            overrides.push_back({change.target, change.value});
        if (!stays || (!isCovered && !replaced.contains(nameOf(change.target))))
            originals.emplace_back(&change, stays);
    }
    commit(overrides, [&] {
        for (const auto& [change, stays] : originals) {
            if (stays)
                details_[keyOf(change->target)].original = change->before;
            else
                details_.erase(keyOf(change->target));
        }
    });
}

void Overrides::tryValues(const std::vector<std::pair<Override, QString>>& values) {
    std::vector<CellChange> changes;
    changes.reserve(values.size());
    for (const auto& [one, before] : values)
        changes.push_back({one.target, one.value, before});
    changeCells(changes);
}

void Overrides::startAnewWith(const std::vector<Override>& overrides) {
    std::unordered_set<std::string> kept;
    for (const Override& one : overrides)
        kept.insert(keyOf(one.target).second);
    std::erase_if(details_, [&](const auto& entry) {
        return entry.first.first == choice_.model() && !kept.contains(entry.first.second);
    });
    past_.clear();
    future_.clear();
    replaceAll(overrides);
}

void Overrides::commit(const std::vector<Override>& overrides, const std::function<void()>& changeDetails,
                       const std::string& dragged) {
    constexpr std::size_t mostSteps = 100;
    constexpr int dragPauseMilliseconds = 1000;
    const bool goesOn =
        !dragged.empty() && dragged == dragged_ && !past_.empty() && !dragAge_.hasExpired(dragPauseMilliseconds);
    if (overrides != all()) {
        if (past_.size() == mostSteps)
            past_.erase(past_.begin());
        if (!goesOn)
            past_.push_back({all(), details_});
        future_.clear();
        dragged_ = dragged;
        dragAge_.start();
    }
    changeDetails();
    replaceAll(overrides);
}

void Overrides::restore(std::vector<State>& from, std::vector<State>& to) {
    if (from.empty())
        return;
    State state = std::move(from.back());
    from.pop_back();
    to.push_back({all(), std::exchange(details_, std::move(state.details))});
    dragged_.clear();
    replaceAll(state.overrides);
}

void Overrides::replaceAll(const std::vector<Override>& overrides) {
    RunOptions options = choice_.options();
    if (choice_.model().isEmpty() || overrides == options.overrides)
        return;
    options.overrides = overrides;
    present_ = {choice_.model(), overrides};
    choice_.setUp(choice_.model(), choice_.data(), options);
    owesPreview_ = true;
    previewWhenFree();
}

void Overrides::previewWhenFree() {
    if (!owesPreview_)
        return;
    const bool isRunning = session_.runner().isRunning();
    // A run that the user has started may be writing files, so it is left to finish.
    if (isRunning && !session_.isPreviewing())
        return;
    if (const qint64 age = previewAge_.elapsed(); isRunning && age < previewPatienceMilliseconds) {
        patience_.start(static_cast<int>(previewPatienceMilliseconds - age));
        return;
    }
    owesPreview_ = false;
    session_.preview();
}

QString Overrides::original(const std::string& target) const {
    const auto found = details_.find(keyOf(target));
    return found == details_.end() ? QString() : found->second.original;
}

SweepRange Overrides::sliderRange(const Override& one) {
    Slider& slider = details_[keyOf(one.target)].sliders[one.kind];
    const bool knowsDeclaration = !declarationOf(one.target).empty();
    if (!slider.range || !slider.range->nearest(parseNumber(one.value).value_or(0)) ||
        (knowsDeclaration && !slider.knowsDeclaration)) {
        slider.range = proposedRange(one, {});
        slider.knowsDeclaration = knowsDeclaration;
    }
    return *slider.range;
}

SweepRange Overrides::proposedRange(const Override& one, const QString& before, int steps) const {
    const auto found = details_.find(keyOf(one.target));
    Details details = found == details_.end() ? Details() : found->second;
    if (const Slider& slider = details.sliders[one.kind]; slider.isChosen && slider.range)
        return *slider.range;
    const QString centre = details.original.isEmpty() ? before : details.original;
    return SweepRange::forChange(one.kind, parseNumber(centre.toStdString()), parseNumber(one.value),
                                 declarationOf(one.target), steps);
}

void Overrides::chooseSliderRange(const Override& one, const SweepRange& range) {
    details_[keyOf(one.target)].sliders[one.kind] = {range, true};
    emit changed();
}

std::string Overrides::declarationOf(const std::string& target) const {
    const auto& run = session_.last();
    const auto pattern = MemberPattern::tryParse(target);
    if (!pattern || pattern->isCost || !run || !run->result.inspector || run->inputs.front().name() != choice_.model())
        return {};
    const ModelObject* object = run->result.inspector->find(pattern->name);
    return object ? std::string(object->statement.text()) : std::string();
}

bool Overrides::followsLive() const {
    const auto& run = session_.last();
    return !run || (run->result.generationSeconds + run->result.solvingSeconds) * 1000 < previewPatienceMilliseconds;
}

} // namespace mathprog::ui
