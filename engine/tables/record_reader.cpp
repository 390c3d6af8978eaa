#include "engine/tables/record_reader.h"

#include "engine/tables/cell_values.h"
#include "engine/tables/columns.h"
#include "engine/text/words.h"

#include <array>
#include <cmath>

namespace mathprog {
namespace {

using Use = TableField::Use;

class RecordReader final : public TableReader {
public:
    RecordReader(std::unique_ptr<TableJob> job, std::unique_ptr<RowSource> source)
        : job_(std::move(job)), source_(std::move(source)), values_(*job_, *source_, fields_) {
        std::vector<std::size_t> needed;
        for (const TableField& field : job_->request.fields) {
            const auto& text = job_->options.text;
            const bool staysText = field.use != Use::Numeric && !columnsNamed(text, field.name).empty();
            const std::optional<std::size_t> column = columnOf(field);
            if (!column)
                return;
            fields_.push_back({field.use, *column, staysText});
            if (*column != BoundField::recordNumber)
                needed.push_back(*column);
        }
        source_->need(needed);
        sums_.resize(fields_.size());
        last_.resize(fields_.size());
    }

    bool next(std::span<Symbol> record) override {
        while (!finished_) {
            if (rows_ % 1024 == 0)
                throwIfStopped(job_->context.stop);
            const std::span<const SourceCell> cells = source_->next();
            if (rows_ == 0 && !cells.empty())
                noteSpellings();
            if (cells.empty()) {
                finish();
            } else if (const std::size_t row = rows_++; row >= job_->options.skip && convert(cells, row, record)) {
                return true;
            } else {
                skipped_.push_back(row);
            }
        }
        return false;
    }

    CellPlace place(std::size_t record, std::size_t field) override {
        for (const std::size_t row : skipped_)
            record += row <= record;
        const std::size_t column = fields_[field].column;
        return source_->place(record, column == BoundField::recordNumber ? 0 : column);
    }

private:
    /// Nothing when the column is missing from a table without rows, which glpsol accepts.
    std::optional<std::size_t> columnOf(const TableField& field) {
        const TableShape& shape = source_->shape();
        std::vector<std::size_t> found = columnsNamed(shape.columns, field.name);
        if (found.empty() && field.name == recordNumberField && shape.isFile)
            return BoundField::recordNumber;
        if (found.empty() && field.name.size() > shape.longestName)
            found = columnsNamed(shape.columns, field.name.substr(0, shape.longestName));
        const Message table =
            shape.isFile ? Message::tr("'%1'").with(job_->target().text) : Message::tr("the query's result");
        if (found.empty()) {
            Diagnostic missing = missingColumn(field, shape.columns, table);
            if (source_->headerSpan().file)
                missing.note(Message::tr("this line was taken as the header"), source_->headerSpan());
            if (!source_->next().empty())
                throw Failure(std::move(missing));
            missing.severity = Severity::Warning;
            // Where no field has a column, the one line may be data that lack a header.
            const std::vector<HeaderCandidate> line = {{shape.columns}};
            if (!shape.isFile || !headerByNames(line, job_->request.fields))
                job_->report(std::move(missing));
            finished_ = true;
            return std::nullopt;
        }
        // A join repeats the column that it joins on, and glpsol takes the first.
        if (found.size() > 1 && (shape.isFile || shape.columns[found[0]] != field.name)) {
            Diagnostic twice = errorAt(field.span, Message::tr("in %1, both column %2 and column %3 are named %4")
                                                       .with(table, found[0] + 1, found[1] + 1, field.name));
            if (shape.isFile)
                twice.note(Message::tr("rename one of them, or name the columns in order with \"columns=A,B,C\""));
            throw Failure(std::move(twice));
        }
        return found[0];
    }

    /// glpsol misses a column only once there is a row.
    void noteSpellings() {
        const std::vector<std::string>& columns = source_->shape().columns;
        for (std::size_t at = 0; at < fields_.size(); ++at) {
            const TableField& field = job_->request.fields[at];
            if (const std::size_t column = fields_[at].column;
                column != BoundField::recordNumber && columns[column] != field.name)
                job_->beyond(
                    field.span,
                    Message::tr("a field that is spelt differently from its column '%1'").with(columns[column]));
        }
    }

    /// Returns false for a row that gives no record.
    bool convert(std::span<const SourceCell> cells, std::size_t row, std::span<Symbol> record) {
        const BoundField* emptyKey = nullptr;
        bool filled = false;
        for (std::size_t at = 0; at < fields_.size(); ++at) {
            const BoundField& field = fields_[at];
            record[at] = field.column == BoundField::recordNumber
                             ? Symbol(static_cast<double>(source_->recordNumber(row) - job_->options.skip))
                             : values_.read(cells[field.column], field, row);
            filled |= !record[at].isNone();
            if (record[at].isNone() && field.use == Use::Key && !emptyKey)
                emptyKey = &field;
        }
        if (!filled)
            return false;
        if (records_ == 1 && fields_.front().use != Use::Key)
            throw Failure(values_.at(Severity::Error, row, fields_.front().column,
                                     Message::tr("a table without key fields can have only one row")));
        for (std::size_t at = 0; at < fields_.size(); ++at) {
            last_[at] = record[at];
            sums_[at] += record[at].isNumber() ? record[at].number() : 0;
        }
        lastRow_ = row;
        ++records_;
        if (emptyKey)
            leaveOutTotal(emptyKey->column);
        return !emptyKey;
    }

    /// A row without a key is an error, unless it is the last and a total.
    void leaveOutTotal(std::size_t column) {
        const std::string name(trimmed(source_->shape().columns[column]));
        Diagnostic empty = values_.at(Severity::Error, lastRow_, column,
                                      Message::tr("column %1 is empty, but every row needs its key").with(name));
        if (!lastIsTotal(2) || !source_->next().empty())
            throw Failure(std::move(empty));
        job_->report(values_.at(Severity::Warning, lastRow_, column,
                                Message::tr("the last row has no key and looks like a total, so it is left out")));
        finished_ = true;
    }

    /// By its label, or because each of its numbers is the sum of at least `fewestAbove` rows above it.
    bool lastIsTotal(std::size_t fewestAbove) const {
        bool addsUp = records_ > fewestAbove;
        bool hasSum = false;
        bool hasLabel = false;
        for (std::size_t at = 0; at < fields_.size(); ++at) {
            const Symbol value = last_[at];
            if (fields_[at].use == Use::Key && value.isString() && isTotalLabel(value.string()))
                return records_ > 1;
            hasLabel |= fields_[at].use == Use::Key && !value.isNumber();
            if (fields_[at].use == Use::Numeric && value.isNumber()) {
                addsUp &= std::fabs(sums_[at] - 2 * value.number()) <= 1e-9 * std::fabs(value.number());
                hasSum |= value.number() != 0;
            }
        }
        return addsUp && hasSum && hasLabel && !job_->options.isMatrix();
    }

    void finish() {
        finished_ = true;
        const bool madeByPeople = source_->shape().headerRow > 0 || job_->driver == DriverKind::Xbase;
        if (!madeByPeople || job_->options.footer || records_ == 0 || !lastIsTotal(3))
            return;
        const std::size_t column = fields_[0].column == BoundField::recordNumber ? 0 : fields_[0].column;
        job_->report(
            values_
                .at(Severity::Warning, lastRow_, column,
                    Message::tr("the last row looks like a total, but is read as data"))
                .note(Message::tr("add the argument \"footer=1\" to leave it out, or \"footer=0\" to keep it")));
    }

    std::unique_ptr<TableJob> job_;
    std::unique_ptr<RowSource> source_;
    std::vector<BoundField> fields_;
    CellValues values_;
    std::size_t rows_ = 0;
    std::size_t records_ = 0;
    std::vector<std::size_t> skipped_;
    std::vector<double> sums_;
    std::vector<Symbol> last_;
    std::size_t lastRow_ = 0;
    bool finished_ = false;
};

} // namespace

std::unique_ptr<TableReader> readRecords(std::unique_ptr<TableJob> job, std::unique_ptr<RowSource> source) {
    return std::make_unique<RecordReader>(std::move(job), std::move(source));
}

} // namespace mathprog
