#pragma once

#include "engine/eval/statements/skipped_output.h"
#include "engine/eval/translator.h"
#include "engine/system/file.h"
#include "engine/text/output_file.h"

#include <map>
#include <set>

namespace mathprog {

/// Where the text of display and printf goes. It reaches the listener in large pieces.
class Output {
public:
    Output(TranslatorListener& listener, std::filesystem::path baseFolder,
           std::vector<std::filesystem::path>& writtenFiles)
        : listener_(listener), baseFolder_(std::move(baseFolder)), writtenFiles_(writtenFiles) {}

    /// Append to these, and then call written().
    std::string& display() { return display_; }
    std::string& printed() { return target_ ? redirected_ : display_; }
    void written() {
        if (display_.size() + redirected_.size() >= pieceSize)
            pass();
    }

    /// Chooses the file of a printf. The one before it becomes idle: it stays open, in case the model appends to
    /// several files in turn.
    void redirect(const std::string& name, bool append, Span where);
    /// The same for a printf without a file.
    void endRedirection();
    /// Call before anything else may look at the files. As in glpsol, the chosen one stays open.
    void closeIdleFiles();
    /// Closes all files.
    void closeRedirection();
    /// Like redirect(), but text for a file is dropped, and the file is left alone.
    /// Returns whether it is a file.
    bool redirectNowhere(const std::string& name, Span where);
    SkippedOutput& skipped() { return skipped_; }
    void confine(Confinement& confinement, std::stop_token stop);
    /// See OutputFolder.
    void divert(std::filesystem::path folder) { outputFolder_ = std::move(folder); }

    void log(const std::string& line);
    /// Hands on the display text so far.
    void flush();
    /// Where the next byte of display() will be in all that the listener gets.
    std::size_t displayOffset() const { return handedOn_ + display_.size(); }

private:
    static constexpr std::size_t pieceSize = 1 << 16;

    struct OpenFile {
        std::unique_ptr<OutputFile> stream;
        /// Nothing for a file that must not stay open while it is idle.
        std::optional<FileIdentity> identity;
    };

    void open(const std::string& name, bool append, Span where);
    void noteWritten(const std::filesystem::path& path);
    void pass();
    void passRedirected();

    TranslatorListener& listener_;
    std::filesystem::path baseFolder_;
    std::filesystem::path outputFolder_;
    std::vector<std::filesystem::path>& writtenFiles_;
    Confinement* confinement_ = nullptr;
    std::stop_token stop_;
    std::size_t handedOn_ = 0;
    std::string display_;
    std::optional<std::string> target_;
    std::string redirected_;
    OpenFile file_;
    /// By the model's name for them. No file is open under two names.
    std::map<std::string, OpenFile> idle_;
    /// The first `listedCount_` of `writtenFiles_`, for looking up.
    std::set<std::filesystem::path> listed_;
    std::size_t listedCount_ = 0;
    SkippedOutput skipped_;
};

} // namespace mathprog
