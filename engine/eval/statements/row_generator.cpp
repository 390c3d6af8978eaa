#include "engine/eval/statements/row_generator.h"

#include "engine/eval/store/parameter.h"
#include "engine/eval/store/variable.h"
#include "engine/system/threads.h"

#include <chrono>
#include <map>

namespace mathprog {
namespace {

constexpr std::size_t partsPerThread = 64;
/// Starting workers pays when this many seconds of work are left, and a wave should hold about as much for each.
constexpr double leastSharedWork = 0.003;

using MemberCounts = std::map<const Declaration*, std::size_t>;

/// Finds the computed parameters that an expression names.
void countMembers(const Store& store, const Expr& expr, MemberCounts& counts) {
    const Declaration* const named = expr.declaration;
    if (named && named->kind == Statement::Kind::Parameter && (named->assigned || named->fallback))
        counts[named] = store.object<Parameter>(*named).index().size();
    forEachChild(expr, [&](const Expr& child) { countMembers(store, child, counts); });
}

/// Workers cannot add members, so this completes the parameters that the rest of the domain will mostly need anyway.
void completeGrowing(Context& context, const MemberCounts& before, double shareDone) {
    constexpr std::uint64_t stepsPerMember = 1000;
    for (const auto& [declaration, count] : before) {
        auto& parameter = context.store.object<Parameter>(*declaration);
        const MemberIndex& index = parameter.index();
        const double expected = static_cast<double>(index.size() - count) / shareDone;
        if (index.isGrid() && index.size() < index.cellCount() &&
            expected * 2 >= static_cast<double>(index.cellCount()))
            context.trial(index.cellCount() * stepsPerMember, [&] { parameter.complete(context, nullptr); });
    }
}

/// Refuses a constraint that is bound to pass a limit, without first filling the memory.
void requireRoomForRows(const Context& context, const Declaration& declaration, double count) {
    constexpr std::size_t leastRowBytes = sizeof(Bounds) + sizeof(std::uint32_t) + sizeof(Address);
    if (count + static_cast<double>(context.store.problem->rows.size()) > Set::largest)
        throw Failure(declaration.name, Message::tr("'%1' has %2 rows, but a problem can have at most %3")
                                            .with(declaration.name.text(), count, Set::largest));
    context.expectBytes(static_cast<std::size_t>(count) * leastRowBytes);
}

} // namespace

/// Consecutive parts of a domain: each fixes all leading sets but the last, and takes a stretch of that one.
class RowGenerator::Partition {
public:
    Partition(Loop* domain, std::size_t wanted) {
        if (domain)
            sizes_ = domain->openLeadingSets(wanted);
        if (sizes_.empty() || sizes_.back() == 0) {
            sizes_.clear();
            return;
        }
        for (std::size_t level = 0; level + 1 < sizes_.size(); ++level)
            count_ *= sizes_[level];
        stretches_ = std::min(sizes_.back(), (wanted + count_ - 1) / count_);
        count_ *= stretches_;
    }

    std::size_t count() const { return count_; }

    void makeRows(RowMaker& maker, std::size_t part, std::size_t skipped = 0) const {
        if (!sizes_.empty()) {
            const auto edge = [&](std::size_t stretch) {
                return static_cast<Position>(sizes_.back() * stretch / stretches_);
            };
            maker.domain()->setWindow(sizes_.size() - 1, {edge(part % stretches_), edge(part % stretches_ + 1)});
            part /= stretches_;
            for (std::size_t level = sizes_.size() - 1; level-- > 0; part /= sizes_[level]) {
                const auto position = static_cast<Position>(part % sizes_[level]);
                maker.domain()->setWindow(level, {position, position + 1});
            }
        }
        maker.makeRows(skipped);
    }

private:
    std::vector<std::size_t> sizes_;
    std::size_t stretches_ = 1;
    std::size_t count_ = 1;
};

struct RowGenerator::Worker {
    explicit Worker(Store& store) : context(store, Context::Role::Worker) {}

    Context context;
    const Declaration* declaration = nullptr;
    RowMaker* maker = nullptr;
};

RowGenerator::RowGenerator(Context& main) : main_(main), threads_(main.store.threads), workers_(threads_) {}

RowGenerator::~RowGenerator() = default;

void RowGenerator::generate(const Declaration& declaration, FunctionRef<void(double)> progress) {
    using Clock = std::chrono::steady_clock;
    Store& store = main_.store;
    auto& maker = main_.make<RowMaker>(main_, declaration);
    store.object<Constraint>(declaration).start(maker);
    MemberCounts growing;
    if (declaration.domain && threads_ > 1) {
        for (const Expr* side : declaration.operands)
            countMembers(store, *side, growing);
        forEachChild(*declaration.domain, [&](const Expr& child) { countMembers(store, child, growing); });
    }

    const Partition parts(maker.domain(), partsPerThread * threads_);
    if (maker.domain())
        requireRoomForRows(main_, declaration, maker.domain()->productSize());
    const auto shareOf = [&](std::size_t done) {
        return static_cast<double>(done) / static_cast<double>(parts.count());
    };
    // The first part is left out of the timing, since it pays for everything that is needed for the first time.
    double seconds = 0;
    std::size_t timed = 0;
    std::size_t alone = 3;
    std::size_t penalty = 1;
    for (std::size_t done = 0; done < parts.count(); progress(shareOf(done))) {
        const std::size_t left = parts.count() - done;
        const double perPart = timed > 0 ? seconds / static_cast<double>(timed) : 0;
        const bool pays = store.options.eager
                              ? done > 0
                              : alone == 0 && left > 1 && perPart * static_cast<double>(left) > leastSharedWork;
        if (threads_ == 1 || !pays) {
            const Clock::time_point start = Clock::now();
            parts.makeRows(maker, done);
            seconds += done > 0 ? std::chrono::duration<double>(Clock::now() - start).count() : 0;
            timed += done++ > 0;
            alone -= alone > 0;
            continue;
        }
        completeGrowing(main_, std::exchange(growing, {}), shareOf(done));
        const auto each = static_cast<std::size_t>(std::clamp(leastSharedWork / std::max(perPart, 1e-9), 4.0, 16.0));
        const std::size_t count = std::min(left, each * threads_);
        if (runWave(maker, declaration, parts, done, count) * 2 > count)
            alone = count * (penalty *= 2);
        done += count;
    }
}

/// Returns how many of the parts the main context had to finish.
std::size_t RowGenerator::runWave(RowMaker& maker, const Declaration& declaration, const Partition& parts,
                                  std::size_t first, std::size_t count) {
    chunks_.resize(std::max(chunks_.size(), count));
    for (RowChunk& chunk : chunks_)
        chunk.clear();
    std::atomic<std::size_t> next = 0;
    inParallel(static_cast<unsigned>(std::min<std::size_t>(threads_, count)), [&](unsigned number) {
        std::unique_ptr<Worker>& worker = workers_[number];
        if (!worker)
            worker = std::make_unique<Worker>(main_.store);
        for (std::size_t k = next++; k < count; k = next++) {
            Context& context = worker->context;
            context.chunk = &chunks_[k];
            context.terms.truncate(0);
            context.chunk->finished = Context::completes([&] {
                if (worker->declaration != &declaration)
                    worker->maker = &context.make<RowMaker>(context, declaration);
                worker->declaration = &declaration;
                parts.makeRows(*worker->maker, first + k);
            });
        }
    });

    std::size_t unfinished = 0;
    for (std::size_t k = 0; k < count; ++k) {
        const std::size_t added = adopt(chunks_[k], main_.store.object<Constraint>(declaration));
        if (chunks_[k].finished && added == chunks_[k].rows.size())
            continue;
        parts.makeRows(maker, first + k, added);
        ++unfinished;
    }
    return unfinished;
}

/// Adds a chunk's rows up to the first in which a new member turns out to stand twice, and returns how many.
std::size_t RowGenerator::adopt(RowChunk& chunk, Constraint& constraint) {
    Term* terms = chunk.terms.data();
    const Symbol* tuple = chunk.tuples.data();
    const Symbol* pendingTuple = chunk.pendingTuples.data();
    for (const RowChunk::Row& row : chunk.rows) {
        const std::span<Term> made(terms, row.termCount);
        terms += row.termCount;
        if (constraint.isReferenced())
            return &row - chunk.rows.data();
        bool hadPending = false;
        for (Term& term : chunk.pending.empty() ? made.first(0) : made) {
            if (!(term.member & pendingBit))
                continue;
            const RowChunk::Pending& pending = chunk.pending[term.member ^ pendingBit];
            term.member = pending.variable->adopt(pending, pendingTuple);
            if (pending.address == noAddress)
                pendingTuple += pending.variable->index().dimension();
            hadPending = true;
        }
        if (hadPending && main_.terms.hasRepeats(made))
            return &row - chunk.rows.data();
        constraint.addRow(row.address == noAddress ? tuple : nullptr, row.address, row.head, made);
        if (row.address == noAddress)
            tuple += constraint.index().dimension();
    }
    return chunk.rows.size();
}

} // namespace mathprog
