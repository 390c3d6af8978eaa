#include "engine/tables/all_rows.h"

#include "engine/text/number_text.h"
#include "engine/text/words.h"

#include <numeric>

namespace mathprog {

std::string labelOf(const SourceCell& cell) {
    return cell.kind == SourceCell::Kind::Number ? numberText(cell.number) : std::string(trimmed(cell.text));
}

KeptRow::KeptRow(std::span<const SourceCell> cells) : texts_(cells.size()), cells_(cells.begin(), cells.end()) {
    for (std::size_t column = 0; column < cells.size(); ++column) {
        cells_[column].text = texts_[column] = cells[column].text;
        labels_.push_back(labelOf(cells[column]));
    }
}

AllRows::AllRows(const TableJob& job, std::unique_ptr<RowSource> (*open)(TableJob&))
    : job_(std::make_shared<TableJob>(job)) {
    job_->options.wantsAllRows = true;
    job_->options.columns.clear();
    // The fields help to pick a sheet, but would mislead the search for a separator.
    if (job.driver == DriverKind::Csv)
        job_->request.fields.clear();
    source_ = open(*job_);
    if (job.driver == DriverKind::Xlsx) {
        std::vector<std::size_t> all(source_->shape().columns.size());
        std::iota(all.begin(), all.end(), 0);
        source_->need(all);
    }
    unread_ = source_->again();
    keepFirst();
}

AllRows::AllRows(const AllRows& other) : job_(other.job_), source_(other.unread_->again()), unread_(other.unread_) {
    keepFirst();
}

void AllRows::keepFirst() {
    constexpr std::size_t most = 100;
    while (first_.size() < most && !hasEnded_)
        if (const std::span<const SourceCell> cells = row(first_.size()); !cells.empty())
            first_.emplace_back(cells);
}

std::span<const SourceCell> AllRows::row(std::size_t number) {
    if (number < first_.size())
        return first_[number].cells();
    const std::span<const SourceCell> cells = hasEnded_ ? std::span<const SourceCell>() : source_->next();
    hasEnded_ = cells.empty();
    return cells;
}

} // namespace mathprog
