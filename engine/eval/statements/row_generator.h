#pragma once

#include "engine/eval/store/row_maker.h"

namespace mathprog {

/// Executes constraint and objective statements.
///
/// A domain is cut into parts. The main context makes the first ones, and so the members that all rows need. When
/// enough work is left, workers make the rest in waves, and their rows are added in order. Whatever a worker could
/// not finish, an error included, the main context does again in its turn, so threads never change a result.
class RowGenerator {
public:
    explicit RowGenerator(Context& main);
    ~RowGenerator();

    /// `progress` is called now and then with the share of the domain that is done.
    void generate(const Declaration& declaration, FunctionRef<void(double)> progress);

private:
    class Partition;
    struct Worker;

    std::size_t runWave(RowMaker& maker, const Declaration& declaration, const Partition& parts, std::size_t first,
                        std::size_t count);
    std::size_t adopt(RowChunk& chunk, Constraint& constraint);

    Context& main_;
    unsigned threads_;
    std::vector<std::unique_ptr<Worker>> workers_;
    std::vector<RowChunk> chunks_;
};

} // namespace mathprog
