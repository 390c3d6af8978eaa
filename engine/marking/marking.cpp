#include "engine/marking/marking.h"

#include "engine/marking/assignment/assignment_file.h"
#include "engine/marking/judge.h"
#include "engine/marking/submissions/file_collection.h"
#include "engine/system/file.h"
#include "engine/system/threads.h"
#include "engine/text/diagnostic.h"

#include <algorithm>
#include <atomic>
#include <map>

namespace mathprog::marking {
namespace {

std::vector<MistakeGroup> groupsOf(const std::vector<Mark>& marks) {
    std::vector<MistakeGroup> groups;
    std::map<std::string, std::size_t> places;
    for (std::size_t at = 0; at < marks.size(); ++at)
        for (const Finding& finding : marks[at].comparison.findings) {
            const auto [place, isNew] = places.emplace(finding.mistake.text(), groups.size());
            if (isNew)
                groups.push_back({finding.mistake});
            if (std::vector<std::size_t>& members = groups[place->second].marks; isNew || members.back() != at)
                members.push_back(at);
        }
    std::ranges::stable_sort(groups, std::greater(), [](const MistakeGroup& group) { return group.marks.size(); });
    return groups;
}

/// The key with each student's own numbers.
class PersonalKeys {
public:
    PersonalKeys(const MarkingRequest& request, const AnswerKey& key, const std::stop_token& stop)
        : request_(request), key_(key), stop_(stop) {
        if (!request.assignment.empty())
            assignment = loadAssignment(request.assignment);
    }

    /// The result lives as long as this object.
    const KeyCase& caseFor(const Submission& submission) {
        if (!assignment)
            return key_.main;
        const std::size_t version = assignment->versionFor(nameFor(submission));
        if (const auto found = cases_.find(version); found != cases_.end())
            return found->second;
        KeyCase solved = runKeyWith(key_, assignment->numbersOf(version), request_.limits, stop_);
        if (assignment->checking != Assignment::Checking::None &&
            !haveSameOptimum(solved.model, assignment->versions[version].answer))
            throw Failure({}, Message::tr("the assignment '%1' was made with another key, or with other data")
                                  .with(request_.assignment.filename().string()));
        return cases_.emplace(version, std::move(solved)).first->second;
    }

    void addNotes(const Submission& submission, Mark& mark) const {
        if (!assignment && mark.verdict() == Verdict::Different && !namedIn(submission).empty())
            mark.notes.push_back(Message::tr("the model comes from an assignment, but was not judged by its numbers"));
        if (!assignment || assignment->parameters.empty() || submission.model.name.empty())
            return;
        const std::string named = namedIn(submission);
        if (named.empty())
            mark.notes.push_back(Message::tr("the model names no student, so it was judged by the numbers for '%1'")
                                     .with(submission.student));
        else if (!isSameStudent(named, submission.student))
            mark.notes.push_back(
                Message::tr("the model names '%1', and was judged by the numbers for that name").with(named));
    }

    std::optional<Assignment> assignment;

private:
    static std::string namedIn(const Submission& submission) {
        return studentNamedIn(decodeText(submission.model.bytes).value_or(DecodedText()).text);
    }

    static std::string nameFor(const Submission& submission) {
        const std::string named = namedIn(submission);
        return named.empty() ? submission.student : named;
    }

    const MarkingRequest& request_;
    const AnswerKey& key_;
    const std::stop_token& stop_;
    std::map<std::size_t, KeyCase> cases_;
};

} // namespace

Marking markSubmissions(const MarkingRequest& request, const std::stop_token& stop) {
    std::error_code missing;
    const bool isKeyAmongThem = std::filesystem::equivalent(parentFolder(request.key), request.submissions, missing);
    const AnswerKey key = loadAnswerKey(request.key, request.data, isKeyAmongThem, request.limits, stop);
    PersonalKeys keys(request, key, stop);
    std::vector<std::filesystem::path> skipped = request.skipped;
    skipped.insert(skipped.end(), key.files.begin(), key.files.end());
    const std::vector<Submission> submissions = sortIntoSubmissions(collectFiles(request.submissions, skipped, stop));
    if (submissions.empty())
        throw Failure(errorAt({}, Message::tr("there are no submissions in '%1'").with(request.submissions.string()))
                          .note(Message::tr("a model's name ends in .mod")));
    std::vector<const KeyCase*> cases;
    cases.reserve(submissions.size());
    for (const Submission& submission : submissions)
        cases.push_back(&keys.caseFor(submission));

    Marking marking = {.title = keys.assignment ? keys.assignment->title : key.model.name,
                       .dataSets = {key.main.data.empty() ? key.model.name : key.main.name()},
                       .marks = std::vector<Mark>(submissions.size())};
    std::ranges::transform(key.others, std::back_inserter(marking.dataSets), &KeyCase::name);
    const auto judge = [&](std::size_t at) {
        marking.marks[at] = judgeSubmission(submissions[at], key, *cases[at], request.limits, stop);
        keys.addNotes(submissions[at], marking.marks[at]);
    };
    const unsigned threads = static_cast<unsigned>(
        std::min<std::size_t>(request.threads > 0 ? request.threads : coreCount(), submissions.size()));
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    inParallel(threads, [&](unsigned /*thread*/) {
        for (std::size_t at = next++; at < submissions.size(); at = next++) {
            judge(at);
            if (request.progress)
                request.progress(++done, submissions.size());
        }
    });
    // Runs that go side by side cannot tell their memory apart, so one may have failed for what another took.
    for (std::size_t at = 0; at < submissions.size() && threads > 1; ++at)
        if (marking.marks[at].ranOutOfMemory)
            judge(at);
    marking.groups = groupsOf(marking.marks);
    return marking;
}

} // namespace mathprog::marking
