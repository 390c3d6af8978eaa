#include "engine/problem/problem_output.h"

#include "engine/system/threads.h"

#include <atomic>
#include <condition_variable>

namespace mathprog {
namespace {

/// Items and entries in a piece: few enough that its text stays in the processor's cache.
constexpr std::size_t pieceWeight = 1 << 14;

unsigned threadsFor(std::size_t pieces, const ProblemContext& context) {
    if (pieces <= 1)
        return 1;
    return std::min<std::size_t>(pieces, context.threads > 0 ? context.threads : coreCount());
}

/// The first item of each piece, and then `count`.
std::vector<std::size_t> pieceStarts(std::size_t count, const std::uint32_t* entriesBefore) {
    const auto weightBefore = [&](std::size_t item) { return item + (entriesBefore ? entriesBefore[item] : 0); };
    std::vector<std::size_t> starts = {0};
    for (std::size_t item = 1, start = 0; item <= count; ++item)
        if (item == count || weightBefore(item) - weightBefore(start) >= pieceWeight)
            starts.push_back(start = item);
    return starts;
}

/// Lets threads act one at a time, in the order of their pieces.
class Turns {
public:
    /// Returns false when the work has been called off.
    bool waitFor(std::size_t piece) {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, [&] { return current_ == piece || calledOff_; });
        return !calledOff_;
    }
    void pass() {
        const std::lock_guard lock(mutex_);
        ++current_;
        changed_.notify_all();
    }
    void callOff() {
        const std::lock_guard lock(mutex_);
        calledOff_ = true;
        changed_.notify_all();
    }

private:
    std::mutex mutex_;
    std::condition_variable changed_;
    std::size_t current_ = 0;
    bool calledOff_ = false;
};

} // namespace

NameTable::NameTable(std::size_t count, Maker make, const ProblemContext& context)
    : parts_((count + partSize - 1) / partSize) {
    std::atomic<std::size_t> next = 0;
    inParallel(threadsFor(parts_.size(), context), [&](unsigned) {
        std::string text;
        for (std::size_t number = next++; number < parts_.size(); number = next++) {
            throwIfStopped(context.stop);
            const std::size_t first = number * partSize;
            std::vector<std::uint32_t> starts(std::min(partSize, count - first) + 1);
            text.clear();
            for (std::size_t offset = 0; offset + 1 < starts.size(); ++offset) {
                make(text, first + offset);
                starts[offset + 1] = text.size();
            }
            parts_[number] = {text, std::move(starts)};
        }
    });
}

void ProblemOutput::write(std::size_t count, Layout layout, const std::uint32_t* entriesBefore) {
    const std::vector<std::size_t> starts = pieceStarts(count, entriesBefore);
    const std::size_t pieces = starts.size() - 1;
    std::atomic<std::size_t> next = 0;
    Turns turns;
    inParallel(threadsFor(pieces, context_), [&](unsigned) {
        try {
            FileText text;
            for (std::size_t piece = next++; piece < pieces; piece = next++) {
                throwIfStopped(context_.stop);
                text.clear();
                layout(text, starts[piece], starts[piece + 1]);
                if (!turns.waitFor(piece))
                    return;
                emit(text);
                turns.pass();
            }
        } catch (...) {
            turns.callOff();
            throw;
        }
    });
}

void ProblemOutput::emit(const FileText& text) {
    if (text.size() == 0)
        return;
    const std::optional<std::string> decoded = names_.decoded(text.view());
    sink_(decoded ? std::string_view(*decoded) : text.view());
    lineCount_ += text.lineCount();
}

} // namespace mathprog
