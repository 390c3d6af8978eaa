#pragma once

#include "engine/analysis/members/notation.h"
#include "engine/analysis/members/sheet.h"
#include "engine/solve/series/series.h"

namespace mathprog {

/// A row for each priority: its objective, its optimum, the limit that it was then held to, and its value in the end.
class StageSheet final : public Sheet {
public:
    enum Column { Number, Name, Status, Optimum, Limit, Final, ColumnCount };

    explicit StageSheet(std::shared_ptr<const Series> series) : series_(std::move(series)) {}

    std::size_t rowCount() const override { return series_->stages.size(); }
    std::size_t columnCount() const override { return ColumnCount; }
    std::size_t labelColumns() const override { return 2; }
    Cell heading(std::size_t column) const override;
    Cell cell(std::size_t row, std::size_t column) const override;

private:
    std::shared_ptr<const Series> series_;
};

/// A row for each solution: its objective, how much worse that is than the best, and the first few integer variables
/// that have other values than in the best.
class SolutionSheet final : public Sheet {
public:
    enum Column { Number, Value, Loss, Changes, ColumnCount };

    explicit SolutionSheet(std::shared_ptr<const Series> series, Notation notation = {})
        : series_(std::move(series)), notation_(std::move(notation)) {}

    std::size_t rowCount() const override { return series_->solutions.size(); }
    std::size_t columnCount() const override { return ColumnCount; }
    std::size_t labelColumns() const override { return 1; }
    Cell heading(std::size_t column) const override;
    Cell cell(std::size_t row, std::size_t column) const override;

private:
    Cell changesIn(const SeriesAnswer& answer) const;

    std::shared_ptr<const Series> series_;
    Notation notation_;
};

/// The solutions, or without those the priorities that were begun.
std::vector<const SeriesAnswer*> answersOf(const Series& series);
/// Which of those is the result of the run. There must be one.
std::size_t placeOfResult(const Series& series);

/// What the sheets leave unsaid: why the series has ended, and which solutions are not sure of their place.
std::vector<Message> remarksOn(const Series& series);

/// For a table of solutions.
Message statusName(SolutionStatus status);

} // namespace mathprog
