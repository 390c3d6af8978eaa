#include "engine/eval/statements/output.h"

#include "engine/tables/confinement.h"
#include "engine/tables/output_folder.h"

#include <utility>

namespace mathprog {

void Output::redirect(const std::string& name, bool append, Span where) {
    if (append && target_ == name)
        return;
    endRedirection();
    if (auto idle = append ? idle_.extract(name) : decltype(idle_)::node_type())
        file_ = std::move(idle.mapped());
    else if (name != "/dev/stdout" && name != "/dev/stderr")
        open(name, append, where);
    target_ = name;
}

void Output::open(const std::string& name, bool append, Span where) {
    const std::filesystem::path path =
        OutputFolder{baseFolder_, outputFolder_, writtenFiles_}.toWrite(name, append, confinement_, where, stop_);
    if (confinement_)
        confinement_->requireWrite(path, where, stop_);
    std::optional<FileIdentity> identity = identityOf(path);
    const auto same = std::ranges::find_if(idle_, [&](const auto& idle) { return idle.second.identity == identity; });
    if (same != idle_.end())
        idle_.extract(same).mapped().stream->close();
    file_.stream =
        std::make_unique<OutputFile>(path, append ? OutputFile::Mode::Append : OutputFile::Mode::Truncate, where);
    // Only a stream that appends goes on at the end of the file, whoever else has written to it.
    file_.identity = append && !name.starts_with("/dev/") ? identity : std::nullopt;
    if (!name.starts_with("/dev/"))
        noteWritten(path);
}

void Output::noteWritten(const std::filesystem::path& path) {
    for (; listedCount_ < writtenFiles_.size(); ++listedCount_)
        listed_.insert(writtenFiles_[listedCount_]);
    if (!listed_.contains(path))
        writtenFiles_.push_back(path);
}

bool Output::redirectNowhere(const std::string& name, Span where) {
    if (name == "/dev/stdout" || name == "/dev/stderr") {
        redirect(name, true, where);
        return false;
    }
    endRedirection();
    target_ = name;
    return true;
}

void Output::confine(Confinement& confinement, std::stop_token stop) {
    confinement_ = &confinement;
    stop_ = std::move(stop);
}

void Output::endRedirection() {
    constexpr std::size_t mostIdle = 64;
    if (!target_)
        return;
    passRedirected();
    std::string name = *std::exchange(target_, std::nullopt);
    OpenFile file = std::exchange(file_, {});
    if (file.identity && idle_.size() < mostIdle)
        idle_.emplace(std::move(name), std::move(file));
    else if (file.stream)
        file.stream->close();
}

void Output::closeIdleFiles() {
    for (const auto& [name, file] : std::exchange(idle_, {}))
        file.stream->close();
}

void Output::closeRedirection() {
    endRedirection();
    closeIdleFiles();
}

void Output::passRedirected() {
    if (redirected_.empty())
        return;
    const std::string text = std::exchange(redirected_, {});
    if (file_.stream)
        return file_.stream->write(text);
    if (target_ != "/dev/stdout" && target_ != "/dev/stderr")
        return;
    flush();
    handedOn_ += text.size();
    listener_.output(target_ == "/dev/stdout" ? OutputStream::StandardOutput : OutputStream::StandardError, text);
}

void Output::pass() {
    flush();
    passRedirected();
}

void Output::flush() {
    if (!display_.empty())
        listener_.output(OutputStream::Display, display_);
    handedOn_ += display_.size();
    display_.clear();
}

void Output::log(const std::string& line) {
    flush();
    listener_.log(line + '\n');
}

} // namespace mathprog
