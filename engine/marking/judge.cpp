#include "engine/marking/judge.h"

#include "engine/marking/runs/time_limit.h"
#include "engine/marking/submissions/file_collection.h"
#include "engine/text/diagnostic.h"
#include "engine/text/words.h"

#include <algorithm>

namespace mathprog::marking {
namespace {

using Files = std::vector<NamedFile>;

/// One run, and how it compares.
struct Attempt {
    TrialResult ran;
    ModelComparison comparison;

    Verdict verdict() const { return comparison.verdict; }
};

ModelComparison failedWith(Finding error) {
    const Message summary = Message::tr("the model does not run");
    return {Verdict::Error, summary, summary, {std::move(error)}};
}

class SubmissionJudge {
public:
    SubmissionJudge(const Submission& submission, const AnswerKey& key, const KeyCase& main, const TrialLimits& limits,
                    const std::stop_token& stop)
        : submission_(submission), key_(key), main_(main), limits_(limits), stop_(stop),
          trial_{.model = submission.model, .tables = submission.others} {
        if (submission.shared)
            trial_.tables.insert(trial_.tables.end(), submission.shared->begin(), submission.shared->end());
        trial_.tables.insert(trial_.tables.end(), key.tables.begin(), key.tables.end());
    }

    void judge(Mark& mark) {
        Attempt first = attemptMain();
        mark.comparison = first.comparison;
        mark.status = first.ran.error ? SolutionStatus::Undefined : first.ran.model.status;
        mark.optimum = first.ran.model.optimum;
        mark.dataSets = first.ran.error ? 0 : 1;
        if (isBetter(first.verdict(), Verdict::Different) && !key_.others.empty())
            tryOtherData(first, mark);
        mark.ranOutOfMemory = ranOutOfMemory_;
    }

private:
    Attempt attempt(Files data, const KeyCase& wanted, bool listsInputs) {
        trial_.data = std::move(data);
        trial_.listsInputs = listsInputs;
        Attempt made = {runTrial(trial_, limits_, stop_)};
        ranOutOfMemory_ = ranOutOfMemory_ || made.ran.ranOutOfMemory;
        made.comparison = made.ran.error
                              ? failedWith(*made.ran.error)
                              : compareModels(made.ran.model, wanted.model, TimeLimit(limits_.seconds, stop_).token());
        throwIfStopped(stop_);
        return made;
    }

    Attempt attemptMain(Files data) { return attempt(std::move(data), main_, !main_.inputs.empty()); }

    void keepBetter(Attempt& best, Files data) {
        if (best.verdict() == Verdict::Equivalent)
            return;
        if (Attempt other = attemptMain(std::move(data)); isBetter(other.verdict(), best.verdict()))
            best = std::move(other);
    }

    Attempt attemptMain() {
        constexpr std::size_t mostDataFiles = 8;
        if (!submission_.isDataNamedAlike) {
            Attempt alone = attemptMain({});
            if (alone.ran.hasDataSection && !alone.ran.error)
                return alone;
            if (submission_.data.empty())
                return withBorrowedData(std::move(alone));
            if (!alone.ran.error && alone.ran.inputs.empty() && !main_.inputs.empty())
                return alone;
        }
        const Files& data = submission_.data;
        Attempt best = attemptMain({data.front()});
        for (std::size_t at = 1; at < std::min(data.size(), mostDataFiles); ++at)
            keepBetter(best, {data[at]});
        if (data.size() > 1)
            keepBetter(best, data);
        if (best.ran.error)
            keepBetter(best, {});
        return best;
    }

    /// For a model that came without data.
    Attempt withBorrowedData(Attempt alone) {
        const bool hasOwnValues =
            std::ranges::any_of(alone.ran.inputs, [](const ModelInput& one) { return !one.records.empty(); });
        // A model that runs on its defaults means them, unless the students were given a data file.
        if ((alone.ran.hasDataSection && hasOwnValues) || alone.verdict() == Verdict::Equivalent ||
            (!alone.ran.error && main_.data.empty()))
            return alone;
        // Without data, only defaults have values, and those are no guide to the pairing.
        std::vector<ModelInput> inputs = alone.ran.inputs;
        for (ModelInput& input : inputs)
            input.records.clear();
        Attempt best = std::move(alone);
        if (const InputPairing pairing = pairInputs(inputs, main_.inputs, 1).front(); !pairing.isEmpty()) {
            Attempt given = attemptMain(pairedData(inputs, pairing, main_));
            if (best.ran.error || !given.ran.error)
                best = std::move(given);
            if (best.ran.error && !main_.data.empty() && main_.overrides.empty())
                keepBetter(best, main_.data);
        }
        if (submission_.shared && best.ran.error && !inputs.empty())
            for (const NamedFile& file : *submission_.shared)
                if (roleOfFile(file.name) == FileRole::Data)
                    keepBetter(best, {file});
        return best;
    }

    static Files pairedData(const std::vector<ModelInput>& inputs, const InputPairing& pairing, const KeyCase& from) {
        return {{from.data.empty() ? "key.dat" : from.data.front().name, dataFor(inputs, pairing, from.inputs)}};
    }

    void tryOtherData(const Attempt& first, Mark& mark) {
        const std::vector<ModelInput>& inputs = first.ran.inputs;
        if (inputs.empty())
            return mark.notes.push_back(
                Message::tr("the model takes no data, so it was not tried on the key's other data sets"));
        pairings_ = pairInputs(inputs, main_.inputs, mostPairings);
        for (const KeyCase& other : key_.others) {
            std::optional<ModelComparison> found = compareOn(other, first);
            if (!found) {
                mark.notes.push_back(
                    Message::tr("it was not tried on %1, because its data are not laid out like the key's")
                        .with(other.name()));
                continue;
            }
            ++mark.dataSets;
            if (found->verdict == Verdict::Error)
                found->verdict = Verdict::Different;
            if (isBetter(mark.verdict(), found->verdict))
                mark.comparison = aboutDataSet(std::move(*found), other.name());
        }
    }

    /// Nothing where a failure might be the fault of the pairing and not of the model.
    std::optional<ModelComparison> compareOn(const KeyCase& other, const Attempt& first) {
        const std::vector<ModelInput>& inputs = first.ran.inputs;
        const auto keepsUp = [&](const Attempt& made) { return !isBetter(first.verdict(), made.verdict()); };
        std::optional<ModelComparison> failure;
        for (const InputPairing& pairing : pairings_) {
            if (pairing.isEmpty())
                continue;
            Attempt made = attempt(pairedData(inputs, pairing, other), other, false);
            if (made.ran.error)
                if (Attempt plain = attempt(other.data, other, false); !plain.ran.error)
                    made = std::move(plain);
            if (keepsUp(made))
                return std::move(made.comparison);
            if (pairing.isComplete() && pairings_.size() < mostPairings &&
                (!failure || isBetter(made.verdict(), failure->verdict)) &&
                keepsUp(attempt(pairedData(inputs, pairing, main_), main_, false)))
                failure = std::move(made.comparison);
        }
        return failure;
    }

    static ModelComparison aboutDataSet(ModelComparison comparison, const std::string& name) {
        const auto place = [&](Message& text) { text = Message::tr("with the data of %1, %2").with(name, text); };
        place(comparison.summary);
        for (Finding& finding : comparison.findings) {
            place(finding.reason);
            finding.mistake = Message::tr("right only for the given data");
        }
        return comparison;
    }

    static constexpr std::size_t mostPairings = 25;

    const Submission& submission_;
    const AnswerKey& key_;
    const KeyCase& main_;
    const TrialLimits& limits_;
    const std::stop_token& stop_;
    Trial trial_;
    std::vector<InputPairing> pairings_;
    bool ranOutOfMemory_ = false;
};

Finding noModelIn(const Submission& submission) {
    constexpr std::size_t mostNamed = 3;
    const Message mistake = Message::tr("no model was handed in");
    std::vector<std::string> names;
    for (const Files* files : {&submission.data, &submission.others})
        for (const NamedFile& file : *files) {
            if (roleOfFile(file.name) == FileRole::Archive)
                return {0,
                        Message::tr("'%1' is damaged, locked or larger than %2 MB")
                            .with(lastPartOf(file.name), mostSubmittedMegabytes),
                        mistake, mistake};
            if (names.size() < mostNamed)
                names.push_back(lastPartOf(file.name));
        }
    return {0, Message::tr("no model was handed in, only %1").with(joined(names, ", ")), mistake, mistake};
}

} // namespace

Mark judgeSubmission(const Submission& submission, const AnswerKey& key, const KeyCase& main, const TrialLimits& limits,
                     const std::stop_token& stop) {
    constexpr std::size_t longestShown = 200'000;
    Mark mark = {submission.path, submission.student, submission.id, submission.isLate};
    if (submission.model.name.empty()) {
        mark.comparison = failedWith(noModelIn(submission));
        return mark;
    }
    mark.modelText = decodeText(submission.model.bytes).value_or(DecodedText()).text;
    if (mark.modelText.size() > longestShown)
        mark.modelText.resize(mark.modelText.rfind('\n', longestShown) + 1);
    try {
        SubmissionJudge(submission, key, main, limits, stop).judge(mark);
    } catch (const std::bad_alloc&) {
        const Message reason = Message::tr("the model needs more than %1 MB of memory").with(limits.megabytes);
        mark.comparison = failedWith({0, reason, reason, reason});
        mark.ranOutOfMemory = true;
    }
    return mark;
}

} // namespace mathprog::marking
