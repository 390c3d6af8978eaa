// Reads a sheet of names and values as one record.

#include "engine/tables/all_rows.h"
#include "engine/tables/columns.h"
#include "engine/tables/drivers.h"
#include "engine/text/near_name.h"
#include "engine/text/number_text.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

class SettingsSource final : public RowSource {
public:
    SettingsSource(const TableJob& job, std::unique_ptr<AllRows> rows) : job_(job), rows_(std::move(rows)) {
        shape_ = rows_->source().shape();
        shape_.columns = job.fieldNames();
        readSheet();
        for (const TableField& field : job.request.fields)
            places_.push_back(placeOf(field));
    }

    std::span<const SourceCell> next() override {
        cells_.clear();
        if (!std::exchange(isRead_, true))
            for (const auto& [row, column] : places_)
                cells_.push_back(sheet_[row].cells()[column]);
        if (cells_.empty())
            rows_->release();
        return cells_;
    }

    CellPlace place(std::size_t /*row*/, std::size_t column) const override {
        return rows_->source().place(places_[column].first, places_[column].second);
    }

    std::unique_ptr<RowSource> again() const override {
        return std::make_unique<SettingsSource>(job_, std::make_unique<AllRows>(*rows_));
    }

private:
    using Place = std::pair<std::size_t, std::size_t>;

    void readSheet() {
        constexpr std::size_t mostRows = 10'000;
        for (auto cells = rows_->row(sheet_.size()); !cells.empty() && sheet_.size() < mostRows;
             cells = rows_->row(sheet_.size()))
            sheet_.emplace_back(cells);
    }

    /// Names side by side, with their values in the one row below.
    bool isOneRecord(std::size_t row) const {
        const std::vector<std::string>& names = sheet_[row].labels();
        const auto isThere = [&](const TableField& field) { return !columnsNamed(names, field.name).empty(); };
        return row + 2 == sheet_.size() && std::ranges::all_of(job_.request.fields, isThere) &&
               std::ranges::none_of(names, [](const std::string& name) { return parseNumber(name).has_value(); }) &&
               (job_.request.fields.size() > 1 || names.size() == 1 ||
                parseNumber(sheet_[row + 1].labels()[columnsNamed(names, job_.request.fields[0].name)[0]]));
    }

    /// The column under a heading such as "Value".
    std::optional<std::size_t> headedColumn(const Place& name) const {
        std::optional<std::size_t> before;
        for (std::size_t row = 0; row < name.first; ++row) {
            for (std::size_t column = 0; column < sheet_[row].labels().size(); ++column) {
                if (column == name.second || !isValueHeading(sheet_[row].labels()[column]))
                    continue;
                if (column > name.second)
                    return column;
                before = column;
            }
        }
        // Further to the left, it may belong to another list.
        return before && name.second + 1 == sheet_.front().labels().size() ? before : std::nullopt;
    }

    /// That one, or else the next one that has anything.
    std::size_t valueColumn(const Place& name) const {
        if (const std::optional<std::size_t> headed = headedColumn(name))
            return *headed;
        std::size_t column = name.second + 1;
        const auto isFilled = [&](const KeptRow& row) { return !row.labels()[column].empty(); };
        while (column + 1 < sheet_.front().labels().size() && std::ranges::none_of(sheet_, isFilled))
            ++column;
        return column;
    }

    Place placeOf(const TableField& field) const {
        std::vector<Place> found;
        NearName near(field.name);
        for (std::size_t row = 0; row < sheet_.size(); ++row) {
            const std::vector<std::string>& labels = sheet_[row].labels();
            const std::vector<std::size_t> columns = columnsNamed(labels, field.name);
            if (isOneRecord(row))
                return {row + 1, columns.front()};
            if (!columns.empty() && (columns.front() + 1 < labels.size() || headedColumn({row, columns.front()})))
                found.emplace_back(row, columns.front());
            for (const std::string& label : labels)
                near.offer(label);
        }
        // A remark further to the right may repeat a name.
        std::ranges::stable_sort(found, {}, &Place::second);
        const std::string& file = job_.target().text;
        if (found.size() > 1 && found[0].second == found[1].second)
            throw Failure(field.span, Message::tr("'%1' has two rows named %2").with(file, field.name));
        if (!found.empty())
            return {found.front().first, valueColumn(found.front())};
        Diagnostic error = errorAt(
            field.span, Message::tr("'%1' has no row with the name %2 and a value beside it").with(file, field.name));
        if (near.best() && *near.best() != field.name)
            error.note(Message::tr("did you mean '%1'?").with(*near.best()));
        throw Failure(std::move(error));
    }

    const TableJob& job_;
    std::unique_ptr<AllRows> rows_;
    std::deque<KeptRow> sheet_;
    std::vector<Place> places_;
    std::vector<SourceCell> cells_;
    bool isRead_ = false;
};

} // namespace

std::unique_ptr<RowSource> openSettingsSource(TableJob& job, SourceOpener open) {
    job.options.skip = 0;
    return std::make_unique<SettingsSource>(job, std::make_unique<AllRows>(job, open));
}

} // namespace mathprog
