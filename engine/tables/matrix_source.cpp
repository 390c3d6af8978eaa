// Reads a matrix as a list with a row for each filled cell.

#include "engine/system/one_of.h"
#include "engine/tables/all_rows.h"
#include "engine/tables/columns.h"
#include "engine/tables/drivers.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

bool isAmong(const std::vector<std::string>& names, std::string_view name) {
    return !name.empty() && !columnsNamed(names, name).empty();
}

/// Where the parts of a matrix lie among its rows and columns.
class MatrixLayout {
public:
    MatrixLayout(const TableJob& job, const std::deque<KeptRow>& rows) : job_(job), rows_(rows) {
        for (const TableField& field : job.request.fields)
            if (!isAmong(job.options.across, field.name) && !isAmong({job.options.cells}, field.name) &&
                field.name != recordNumberField)
                fields_.push_back(field);
        const std::size_t top = findTop();
        findSideColumns(top);
        findHeaderRows(top);
    }

    /// The columns that describe a row, with their names. Those of keys come first.
    std::vector<std::size_t> side;
    std::vector<std::string> sideNames;
    std::size_t keyCount = 0;
    /// One for each field of "across".
    std::vector<std::size_t> headerRows;
    std::size_t firstRow = 0;

    /// Whether a column holds cells of the matrix, if it has a heading.
    bool isAcross(std::size_t column) const { return column >= firstAcross_ && std::ranges::count(side, column) == 0; }

private:
    std::size_t width() const { return rows_.front().labels().size(); }

    /// A row of the header: the first that names a field, or else the first that is no title.
    std::size_t findTop() const {
        std::vector<HeaderCandidate> candidates;
        candidates.reserve(rows_.size());
        for (const KeptRow& row : rows_)
            candidates.push_back({row.labels()});
        if (job_.options.header.value_or(0) > 0)
            return 0;
        for (std::size_t row = 0; row < rows_.size(); ++row)
            if (std::ranges::count_if(rows_[row].labels(), std::not_fn(&std::string::empty)) > 1 &&
                headerByNames({candidates[row]}, fields_))
                return row;
        // Its corner may be empty, and the upper rows of a header have gaps.
        const auto reachesFar = [&](const KeptRow& row) { return filledWidth(row.labels()) * 2 > width() + 1; };
        const std::size_t first = std::ranges::find_if(rows_, reachesFar) - rows_.begin();
        return first < rows_.size() ? first : 0;
    }

    /// A key that no heading names takes the next column from the left, since a corner rarely has a field's name.
    void findSideColumns(std::size_t top) {
        std::ranges::stable_partition(fields_, [](const TableField& one) { return one.use == TableField::Use::Key; });
        const std::size_t end = std::min(rows_.size(), top + job_.options.across.size() + 1);
        for (const TableField& field : fields_) {
            std::vector<std::size_t> named;
            for (std::size_t row = top; row < end && named.empty(); ++row) {
                std::vector<std::string> headings = rows_[row].labels();
                renameColumns(headings, job_.options);
                named = columnsNamed(headings, field.name);
            }
            if (named.empty() && field.use != TableField::Use::Key)
                throw Failure(missingColumn(field, rows_[top].labels(), Message::tr("'%1'").with(job_.target().text)));
            side.push_back(named.empty() ? width() : named.front());
            sideNames.push_back(field.name);
            keyCount += field.use == TableField::Use::Key;
        }
        std::size_t next = 0;
        const auto isFree = [&](std::size_t column) {
            return std::ranges::count(side, column) == 0 &&
                   std::any_of(rows_.begin() + static_cast<std::ptrdiff_t>(top), rows_.end(),
                               [&](const KeptRow& row) { return !row.labels()[column].empty(); });
        };
        for (std::size_t& column : std::span(side).first(keyCount)) {
            while (column == width() && next < width() && !isFree(next))
                ++next;
            if (column == width() && next == width())
                throw tooSmall();
            column = column == width() ? next : column;
            firstAcross_ = std::max(firstAcross_, column + 1);
        }
        // The keys may stand on the right.
        for (next = firstAcross_; next < width() && !isFree(next);)
            ++next;
        firstAcross_ = next == width() ? 0 : firstAcross_;
    }

    bool hasKeys(const KeptRow& row) const {
        return std::ranges::all_of(std::span(side).first(keyCount), [&](std::size_t column) {
            const std::string& label = row.labels()[column];
            return !label.empty() && !isAmong(sideNames, label) && !isAmong(job_.options.across, label);
        });
    }

    void findHeaderRows(std::size_t top) {
        const std::size_t count = job_.options.across.size();
        const auto hasHeadings = [&](std::size_t row) {
            for (std::size_t column = 0; column < width(); ++column)
                if (isAcross(column) && !rows_[row].labels()[column].empty())
                    return true;
            return false;
        };
        const auto above = [&] {
            headerRows.clear();
            for (std::size_t row = firstRow; row-- > 0 && headerRows.size() < count;)
                if (hasHeadings(row))
                    headerRows.insert(headerRows.begin(), row);
            return headerRows.size() == count;
        };
        // With one header row there is nothing to search for, and a row without its key is a mistake.
        for (firstRow = top + 1; firstRow <= rows_.size(); ++firstRow)
            if (above() && (count == 1 || firstRow == rows_.size() || hasKeys(rows_[firstRow])))
                return;
        throw tooSmall();
    }

    Failure tooSmall() const {
        return {job_.target().span, Message::tr("'%1' is no matrix with %2 key columns and %3 header rows")
                                        .with(job_.target().text, keyCount, job_.options.across.size())};
    }

    const TableJob& job_;
    const std::deque<KeptRow>& rows_;
    std::vector<TableField> fields_;
    std::size_t firstAcross_ = 0;
};

class MatrixSource final : public RowSource {
public:
    MatrixSource(const TableJob& job, std::unique_ptr<AllRows> rows, std::size_t skip, bool isQuiet)
        : job_(job), rows_(std::move(rows)), layout_(job, rows_->first()), skip_(skip), next_(layout_.firstRow + skip),
          outerKeys_(layout_.keyCount) {
        shape_ = rows_->source().shape();
        shape_.columns = layout_.sideNames;
        shape_.columns.insert(shape_.columns.end(), job.options.across.begin(), job.options.across.end());
        shape_.columns.push_back(job.options.cells);
        shape_.headerRow = layout_.headerRows.front() + 1;
        findHeadings(isQuiet);
        column_ = headings_.size();
    }

    std::span<const SourceCell> next() override {
        for (;; ++column_) {
            if (column_ == headings_.size() && !readRow()) {
                rows_->release();
                return {};
            }
            const Heading& heading = headings_[column_];
            const SourceCell& cell = row_[heading.column];
            if (isEmpty(cell) && !job_.options.keepsEmptyCells)
                continue;
            cells_.resize(layout_.side.size());
            for (std::size_t level = 0; level < heading.from.size(); ++level)
                cells_.push_back(rows_->first()[layout_.headerRows[level]].cells()[heading.from[level]]);
            cells_.push_back(cell);
            origins_.emplace_back(next_ - 1, column_++);
            return cells_;
        }
    }

    CellPlace place(std::size_t row, std::size_t column) const override {
        const auto [sheetRow, number] = origins_[row];
        const Heading& heading = headings_[number];
        const RowSource& source = rows_->source();
        if (column < layout_.side.size())
            return source.place(sheetRow, layout_.side[column]);
        if (const std::size_t level = column - layout_.side.size(); level < heading.from.size())
            return source.place(layout_.headerRows[level], heading.from[level]);
        return source.place(sheetRow, heading.column);
    }

    std::unique_ptr<RowSource> again() const override {
        return std::make_unique<MatrixSource>(job_, std::make_unique<AllRows>(*rows_), skip_, true);
    }

private:
    struct Heading {
        std::size_t column;
        /// For each header row, the column that has the label. An upper row may leave out one that repeats.
        std::vector<std::size_t> from;
    };

    bool isEmpty(const SourceCell& cell) const {
        return cell.kind != SourceCell::Kind::Number &&
               (trimmed(cell.text).empty() || std::ranges::count(job_.options.missing, trimmed(cell.text)) > 0);
    }

    Diagnostic at(Severity severity, std::size_t row, std::size_t column, const Message& message) const {
        const CellPlace cell = rows_->source().place(row, column);
        return cell.span.file
                   ? Diagnostic{severity, message, cell.span}
                   : Diagnostic{severity, Message::tr("%1: %2").with(cell.words, message), job_.request.statement};
    }

    void findHeadings(bool isQuiet) {
        const std::vector<std::size_t>& levels = layout_.headerRows;
        const auto label = [&](std::size_t level, std::size_t column) -> const std::string& {
            return rows_->first()[levels[level]].labels()[column];
        };
        const std::size_t width = rows_->first().front().labels().size();
        std::vector<std::size_t> from(levels.size(), width);
        for (std::size_t column = 0; column < width; ++column) {
            if (!layout_.isAcross(column)) {
                const std::string& last = label(levels.size() - 1, column);
                if (!isQuiet && !last.empty() && std::ranges::count(layout_.side, column) == 0 &&
                    !isAmong(job_.options.omit, last))
                    job_.report(at(Severity::Warning, levels.back(), column,
                                   Message::tr("this column stands before a key, so it is not read"))
                                    .note(Message::tr("add the argument \"omit=%1\" to leave it out").with(last)));
                continue;
            }
            bool isOmitted = false;
            for (std::size_t level = 0; level < levels.size(); ++level) {
                if (!label(level, column).empty() || level + 1 == levels.size())
                    from[level] = label(level, column).empty() ? width : column;
                isOmitted |= from[level] < width && isAmong(job_.options.omit, label(level, from[level]));
            }
            if (isOmitted)
                continue;
            if (std::ranges::count(from, width) > 0) {
                unheaded_.push_back(column);
                continue;
            }
            headings_.push_back({column, from});
            if (const std::string& last = label(levels.size() - 1, column); !isQuiet && isTotalLabel(last))
                job_.report(at(Severity::Warning, levels.back(), column,
                               Message::tr("this column looks like a total, but is read as data"))
                                .note(Message::tr("add the argument \"omit=%1\" to leave it out").with(last)));
        }
        if (headings_.empty())
            throw Failure(job_.target().span, Message::tr("'%1' has no columns left for the field %2")
                                                  .with(job_.target().text, job_.options.across.back()));
    }

    bool readRow() {
        const auto isOmitted = [&](std::size_t column) { return isAmong(job_.options.omit, labelOf(row_[column])); };
        do {
            throwIfStopped(job_.context.stop);
            for (; read_ <= next_; ++read_)
                row_ = rows_->row(read_);
            ++next_;
            if (row_.empty())
                return false;
        } while (std::ranges::any_of(std::span(layout_.side).first(layout_.keyCount), isOmitted));
        for (const std::size_t column : unheaded_)
            if (!isEmpty(row_[column]))
                throw Failure(at(Severity::Error, next_ - 1, column, Message::tr("this cell has no heading above it")));
        cells_.clear();
        for (const std::size_t column : layout_.side)
            cells_.push_back(row_[column]);
        // As in a pivot table, an outer key need not be repeated.
        for (std::size_t key = 0; key + 1 < layout_.keyCount; ++key) {
            if (!isEmpty(cells_[key]))
                outerKeys_[key] = std::make_unique<KeptRow>(std::span(&cells_[key], 1));
            else if (outerKeys_[key] && !isEmpty(cells_[layout_.keyCount - 1]))
                cells_[key] = outerKeys_[key]->cells().front();
        }
        column_ = 0;
        return true;
    }

    const TableJob& job_;
    std::unique_ptr<AllRows> rows_;
    MatrixLayout layout_;
    std::size_t skip_;
    std::vector<Heading> headings_;
    std::vector<std::size_t> unheaded_;
    /// The row of the sheet that is wanted next, and the one that would be read next.
    std::size_t next_;
    std::size_t read_ = 0;
    std::span<const SourceCell> row_;
    std::size_t column_ = 0;
    std::vector<std::unique_ptr<KeptRow>> outerKeys_;
    std::vector<SourceCell> cells_;
    /// For each row that has been given: its row of the sheet, and its heading.
    std::vector<std::pair<std::uint32_t, std::uint32_t>> origins_;
};

} // namespace

void requireMatrixFields(const TableJob& job) {
    const DriverOptions& options = job.options;
    const Span span = job.request.arguments.back().span;
    if (options.across.empty() || options.cells.empty())
        throw Failure(span, Message::tr("a matrix needs both options, as in \"across=Town\" \"cells=Cost\""));
    if (!isOneOf(job.driver, DriverKind::Csv, DriverKind::Xlsx))
        throw Failure(span, Message::tr("only the drivers \"CSV\" and \"XLSX\" know matrices"));
    for (const std::string& name : options.across)
        if (!isAmong(job.fieldNames(), name))
            throw Failure(span, Message::tr("the option across names the field %1, but the statement has only %2")
                                    .with(name, joined(job.fieldNames(), ", ")));
}

std::unique_ptr<RowSource> openMatrixSource(TableJob& job, SourceOpener open) {
    requireMatrixFields(job);
    auto rows = std::make_unique<AllRows>(job, open);
    if (rows->first().empty())
        throw Failure(job.target().span,
                      Message::tr("there is no table in '%1'; all its cells are empty").with(job.target().text));
    // The option counts rows of the sheet, so it must not act on the records too.
    return std::make_unique<MatrixSource>(job, std::move(rows), std::exchange(job.options.skip, 0), false);
}

} // namespace mathprog
