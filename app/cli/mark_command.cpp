#include "app/cli/mark_command.h"

#include "engine/marking/feedback.h"
#include "engine/marking/mark_tables.h"
#include "engine/marking/marking.h"
#include "engine/text/words.h"
#include "engine/text/writable.h"

namespace mathprog {
namespace {

using namespace marking;

MarkingRequest requestOf(const CommandLine& command) {
    const CommandLine::MarkFlags& flags = command.mark;
    if (flags.key.empty())
        throw Failure({}, Message::tr("--mark needs --key, with the model to compare the submissions with"));
    MarkingRequest request = {.submissions = flags.submissions,
                              .key = flags.key,
                              .assignment = flags.assignment,
                              .skipped = {flags.gradebook, flags.feedback},
                              .threads = command.request.translator.threads};
    for (const RunInput& data : command.request.data)
        request.data.emplace_back(data.path);
    request.limits.seconds = std::max(1, command.request.solver.timeLimit.value_or(request.limits.seconds));
    request.limits.megabytes = command.request.solver.memoryLimit.value_or(request.limits.megabytes);
    return request;
}

void checkOutputs(const CommandLine::MarkFlags& flags, const MarkingRequest& request) {
    if (!flags.feedback.empty())
        requireWritableFolder(flags.feedback);
    if (flags.gradebook.empty())
        return;
    requireReplaceableFile(flags.gradebook);
    std::vector<std::filesystem::path> inputs = request.data;
    inputs.insert(inputs.end(), {request.submissions, request.key, request.assignment});
    for (const std::filesystem::path& input : inputs)
        if (std::error_code missing; std::filesystem::equivalent(input, flags.gradebook, missing))
            throw Failure(
                {}, Message::tr("'%1' is an input of this run, so it cannot be an output too").with(input.string()));
}

} // namespace

bool printMarks(const CommandLine& command, Terminal& terminal, const std::stop_token& stop) {
    const CommandLine::MarkFlags& flags = command.mark;
    const MarkingRequest request = requestOf(command);
    const Points points = flags.points.empty() ? usualPoints : parsePoints(flags.points);
    checkOutputs(flags, request);
    const auto note = [&](Message message) { terminal.diagnostic({Severity::Note, std::move(message)}); };
    Marking marking;
    try {
        marking = markSubmissions(request, stop);
    } catch (const Stopped&) {
        note(Message::tr("the run was stopped"));
        return false;
    }
    terminal.output(OutputStream::StandardOutput, markTable(marking));
    if (const std::vector<std::string>& sets = marking.dataSets; sets.size() > 1)
        note(Message::tr("the students' data are those of %1; the other data sets are %2")
                 .with(sets.front(), joined({sets.begin() + 1, sets.end()}, ", ")));
    if (!flags.gradebook.empty())
        saveFile(flags.gradebook, gradebook(marking, points));
    if (!flags.feedback.empty())
        writeFeedback(marking, flags.feedback);
    return true;
}

} // namespace mathprog
