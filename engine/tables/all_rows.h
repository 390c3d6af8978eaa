#pragma once

#include "engine/tables/row_source.h"
#include "engine/tables/table_job.h"

#include <deque>

namespace mathprog {

/// A copy of a row that outlasts the next one.
class KeptRow {
public:
    explicit KeptRow(std::span<const SourceCell> cells);
    KeptRow(const KeptRow&) = delete;
    KeptRow& operator=(const KeptRow&) = delete;

    std::span<const SourceCell> cells() const { return cells_; }
    /// Trimmed, and with a number as text.
    const std::vector<std::string>& labels() const { return labels_; }

private:
    std::vector<std::string> texts_;
    std::vector<SourceCell> cells_;
    std::vector<std::string> labels_;
};

/// A cell as a label: trimmed, and with a number as text.
std::string labelOf(const SourceCell& cell);

/// All rows of a CSV file or a sheet, with no header, for the layouts that are not a list of records.
class AllRows {
public:
    /// Opens the job's file with `open`. Throws Failure or Stopped.
    AllRows(const TableJob& job, std::unique_ptr<RowSource> (*open)(TableJob&));
    /// The same rows again, from the first. Not after release().
    AllRows(const AllRows& other);
    AllRows& operator=(const AllRows&) = delete;

    const RowSource& source() const { return *source_; }
    /// Up to a hundred, for finding the layout.
    const std::deque<KeptRow>& first() const { return first_; }
    /// Call with ascending numbers. Empty after the last row.
    std::span<const SourceCell> row(std::size_t number);

    /// Lets go of the sheet, for a source that is only kept to tell places.
    void release() { unread_.reset(); }

private:
    void keepFirst();

    std::shared_ptr<TableJob> job_;
    std::unique_ptr<RowSource> source_;
    /// A source that has come to its end can give no second pass.
    std::shared_ptr<const RowSource> unread_;
    std::deque<KeptRow> first_;
    bool hasEnded_ = false;
};

} // namespace mathprog
