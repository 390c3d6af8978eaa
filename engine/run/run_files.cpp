#include "engine/run/run_files.h"

#include "engine/text/input_file.h"
#include "engine/text/writable.h"

#include <utility>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

/// False also for /dev/stdout, which leads to a plain file when the output is redirected.
bool isPlainFile(const fs::path& path) {
    std::error_code missing;
    const std::string text = fs::absolute(path, missing).lexically_normal().string();
    return fs::is_regular_file(path, missing) && !text.starts_with("/dev/std") && !text.starts_with("/dev/fd/") &&
           !text.starts_with("/proc/");
}

bool isSameFile(const fs::path& a, const fs::path& b) {
    std::error_code missing;
    return fs::equivalent(a, b, missing);
}

} // namespace

fs::path locate(const RunRequest& request, const fs::path& path) {
    return path.empty() ? path : request.translator.baseFolder / path;
}

void loadInputs(RunRequest& request) {
    const auto load = [](RunInput& input) {
        if (!input.content)
            input.content = readText(input.path);
    };
    load(request.model);
    std::ranges::for_each(request.data, load);
}

void refuseToOverwriteInput(const RunRequest& request, const fs::path& output) {
    const auto isOutput = [&](const RunInput& input) { return isSameFile(input.path, output); };
    const auto isOverlay = [&](const Override& one) {
        return one.kind == Override::Kind::Overlay && isSameFile(one.target, output);
    };
    if (isPlainFile(output) && (isOutput(request.model) || std::ranges::any_of(request.data, isOutput) ||
                                std::ranges::any_of(request.translator.overrides, isOverlay)))
        throw Failure({},
                      Message::tr("'%1' is an input of this run, so it cannot be an output too").with(output.string()));
}

void deleteOldOutputs(const RunRequest& request) {
    const RunFiles& files = request.files;
    std::vector<fs::path> outputs;
    for (const fs::path* path : {&files.display, &files.report, &files.solution, &files.ranges, &files.fixedMps,
                                 &files.freeMps, &files.cplexLp, &files.glpk})
        if (!path->empty() && isPlainFile(locate(request, *path)))
            outputs.push_back(locate(request, *path));
    for (const fs::path& output : outputs)
        refuseToOverwriteInput(request, output);
    refuseToOverwriteInput(request, locate(request, files.incumbents));
    for (const fs::path& output : outputs) {
        const auto isOutput = [&](const fs::path& saved) { return isSameFile(locate(request, saved), output); };
        std::error_code reportedWhenWritten;
        if (!isOutput(files.givenSolution) && !isOutput(files.initialBasis) && !isOutput(files.initialIncumbent))
            fs::remove(output, reportedWhenWritten);
    }
}

void requireWritableOutput(const fs::path& path) {
    if (!path.empty() && path != "/dev/stdout" && path != "/dev/stderr")
        requireWritableFile(path);
}

void checkOutputFiles(const RunRequest& request, FunctionRef<void(const Diagnostic&)> warn, const char*& failureLine) {
    const auto check = [&](const fs::path& path, const char* line) {
        const char* const before = std::exchange(failureLine, line);
        requireWritableOutput(locate(request, path));
        failureLine = before;
    };
    const RunFiles& files = request.files;
    if (request.format == InputFormat::MathProg)
        check(files.display, "MathProg model processing error\n");
    check(files.fixedMps, "Unable to write problem in fixed MPS format\n");
    check(files.freeMps, "Unable to write problem in free MPS format\n");
    check(files.cplexLp, "Unable to write problem in CPLEX LP format\n");
    check(files.glpk, "Unable to write problem in GLPK format\n");
    if (request.generateOnly)
        return;
    check(files.report, "Unable to write problem solution\n");
    check(files.solution, "Unable to write problem solution\n");
    check(files.ranges, "Unable to write sensitivity analysis report\n");
    try {
        requireWritableOutput(locate(request, files.incumbents));
    } catch (const Failure& failure) {
        warn(warningAt({}, failure.diagnostic.message));
    }
}

void RunOutput::write(std::string_view bytes) {
    if (!file_) {
        if (path_ == "/dev/stdout")
            return listener_.output(OutputStream::StandardOutput, bytes);
        if (path_ == "/dev/stderr")
            return listener_.output(OutputStream::StandardError, bytes);
        file_.emplace(path_, mode_);
    }
    file_->write(bytes);
}

bool RunOutput::close() {
    if (file_)
        file_->close();
    return file_ && isPlainFile(path_);
}

void RunOutput::discard() {
    if (!file_)
        return;
    const bool isInPlace = file_->isInPlace();
    file_.reset();
    std::error_code ignored;
    if (isInPlace && isPlainFile(path_))
        fs::remove(path_, ignored);
}

} // namespace mathprog
