// Writes the records of an OUT statement as a matrix.

#include "engine/tables/columns.h"
#include "engine/tables/drivers.h"
#include "engine/text/words.h"

#include <map>
#include <numeric>

namespace mathprog {
namespace {

/// Numbers tuples in the order of their first appearance.
class TupleNumbers {
public:
    std::size_t numberOf(Tuple record, const std::vector<std::size_t>& fields) {
        std::vector<Symbol> tuple;
        std::vector<std::uint64_t> key;
        key.reserve(fields.size());
        for (const std::size_t field : fields)
            key.push_back(tuple.emplace_back(record[field]).key());
        const auto [known, isNew] = numbers_.try_emplace(std::move(key), tuples.size());
        if (isNew)
            tuples.push_back(std::move(tuple));
        return known->second;
    }

    std::vector<std::vector<Symbol>> tuples;

private:
    std::map<std::vector<std::uint64_t>, std::size_t> numbers_;
};

class MatrixWriter final : public TableWriter {
public:
    MatrixWriter(TableJob& job, WriterOpener open) : job_(job), open_(open), names_(job.fieldNames()) {
        for (const std::string& name : job.options.across)
            across_.push_back(columnsNamed(names_, name).front());
        const std::vector<std::size_t> cells = columnsNamed(names_, job.options.cells);
        if (cells.empty())
            throw Failure(job.request.arguments.back().span,
                          Message::tr("the option cells names the field %1, but the statement has only %2")
                              .with(job.options.cells, joined(names_, ", ")));
        cellField_ = cells.front();
        for (std::size_t field = 0; field < names_.size(); ++field)
            if (field != cellField_ && std::ranges::count(across_, field) == 0)
                side_.push_back(field);
    }

    void write(Tuple record) override {
        const std::size_t row = rows_.numberOf(record, side_);
        const std::size_t column = columns_.numberOf(record, across_);
        if (!cells_.try_emplace({row, column}, record[cellField_]).second)
            throw Failure(errorAt(job_.request.statement,
                                  Message::tr("two records belong in the cell of row %1 and column %2")
                                      .with(tupleText(rows_.tuples[row]), tupleText(columns_.tuples[column])))
                              .note(Message::tr("write a field for each index")));
    }

    void commit() override {
        TableJob plain = job_;
        std::vector<Symbol> line(side_.size() + columns_.tuples.size(), Symbol::none());
        plain.request.fields.assign(std::max<std::size_t>(line.size(), 1), {{}, job_.request.statement});
        line.resize(plain.request.fields.size(), Symbol::none());
        plain.options.wantsAllRows = true;
        const std::unique_ptr<TableWriter> writer = open_(plain);
        renameColumns(names_, job_.options);
        const std::vector<std::size_t> places = placesOfColumns();
        for (std::size_t level = 0; level < across_.size(); ++level) {
            for (std::size_t at = 0; at < side_.size() && level + 1 == across_.size(); ++at)
                line[at] = job_.context.strings.intern(names_[side_[at]]);
            for (std::size_t column = 0; column < columns_.tuples.size(); ++column)
                line[places[column]] = columns_.tuples[column][level];
            writer->write(line);
        }
        auto cell = cells_.begin();
        for (std::size_t row = 0; row < rows_.tuples.size(); ++row) {
            throwIfStopped(job_.context.stop);
            std::ranges::fill(line, Symbol::none());
            std::ranges::copy(rows_.tuples[row], line.begin());
            for (; cell != cells_.end() && cell->first.first == row; ++cell)
                line[places[cell->first.second]] = cell->second;
            writer->write(line);
        }
        writer->commit();
    }

private:
    /// In the order of their first records. But numbers ascend, which a first row with gaps would upset.
    std::vector<std::size_t> placesOfColumns() const {
        const std::vector<std::vector<Symbol>>& headings = columns_.tuples;
        std::vector<std::size_t> order(headings.size());
        std::iota(order.begin(), order.end(), 0);
        const bool hasGaps = cells_.size() < rows_.tuples.size() * headings.size();
        if (hasGaps && std::ranges::all_of(headings, [](const std::vector<Symbol>& one) { return one[0].isNumber(); }))
            std::ranges::stable_sort(order, {}, [&](std::size_t column) { return headings[column][0].number(); });
        std::vector<std::size_t> places(order.size());
        for (std::size_t at = 0; at < order.size(); ++at)
            places[order[at]] = side_.size() + at;
        return places;
    }

    TableJob& job_;
    WriterOpener open_;
    std::vector<std::string> names_;
    std::vector<std::size_t> side_;
    std::vector<std::size_t> across_;
    std::size_t cellField_ = 0;
    TupleNumbers rows_;
    TupleNumbers columns_;
    std::map<std::pair<std::size_t, std::size_t>, Symbol> cells_;
};

} // namespace

std::unique_ptr<TableWriter> openMatrixWriter(TableJob& job, WriterOpener open) {
    requireMatrixFields(job);
    return std::make_unique<MatrixWriter>(job, open);
}

} // namespace mathprog
