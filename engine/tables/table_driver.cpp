#include "engine/tables/table_driver.h"

#include "engine/system/one_of.h"
#include "engine/tables/confinement.h"
#include "engine/tables/drivers.h"
#include "engine/tables/long_key.h"
#include "engine/tables/record_reader.h"
#include "engine/text/number_text.h"

#include <cmath>

namespace mathprog {
namespace {

class JobWriter final : public TableWriter {
public:
    JobWriter(std::unique_ptr<TableJob> job, std::unique_ptr<TableWriter> writer)
        : job_(std::move(job)), writer_(std::move(writer)) {}

    void write(Tuple record) override {
        if (watchesDigits_)
            warnOfLostDigits(record);
        writer_->write(record);
    }
    void commit() override { writer_->commit(); }

private:
    /// A key of 16 digits fits a number, but not the 15 that a CSV file gets.
    void warnOfLostDigits(Tuple record) {
        for (std::size_t at = 0; at < record.size() && watchesDigits_; ++at) {
            const double number = record[at].isNumber() ? record[at].number() : 0;
            if (std::fabs(number) < 1e15 || std::fabs(number) > largestExactWhole || std::trunc(number) != number ||
                parseNumber(numberText(number)) == number)
                continue;
            watchesDigits_ = false;
            job_->report(warningAt(job_->request.fields[at].span,
                                   Message::tr("%1 is written as %2, with the 15 digits that glpsol writes")
                                       .with(std::to_string(static_cast<std::int64_t>(number)), number))
                             .note(Message::tr("to keep a long key whole, read it as text")));
        }
    }

    std::unique_ptr<TableJob> job_;
    std::unique_ptr<TableWriter> writer_;
    bool watchesDigits_ = job_->driver == DriverKind::Csv;
};

/// Like glpsol, the drivers for files go on after an argument that they do not know.
void warnOfSurplus(const TableJob& job, std::size_t used) {
    for (std::size_t at = used; at < job.options.others.size(); ++at)
        job.report(ignoredArgument(job.options.others[at]));
}

std::unique_ptr<TableWriter> openListWriter(TableJob& job) {
    if (opensFile(job.driver))
        job.divert();
    if (!speaksSql(job.driver))
        job.requireWrite(job.path());
    switch (job.driver) {
    case DriverKind::Csv: warnOfSurplus(job, 0); return openCsvWriter(job);
    case DriverKind::Xbase: warnOfSurplus(job, 1); return openXbaseWriter(job);
    case DriverKind::Xlsx: warnOfSurplus(job, 2); return openXlsxWriter(job);
    default: return openSqlWriter(job);
    }
}

std::unique_ptr<RowSource> openListSource(TableJob& job) {
    switch (job.driver) {
    case DriverKind::Csv: warnOfSurplus(job, 0); return openCsvSource(job);
    case DriverKind::Xbase: warnOfSurplus(job, 0); return openXbaseSource(job);
    case DriverKind::Xlsx: warnOfSurplus(job, 2); return openXlsxSource(job);
    default: return openSqlSource(job);
    }
}

} // namespace

std::unique_ptr<RowSource> openSource(TableJob& job) {
    if (job.isConfined() && !speaksSql(job.driver))
        job.context.confinement->requireRead(job.path(), job.target().span);
    const std::vector<TableField>& fields = job.request.fields;
    if (job.options.isMatrix())
        return openMatrixSource(job, openListSource);
    if (fields.empty() || fields.front().use == TableField::Use::Key)
        return openListSource(job);
    job.beyond(fields.front().span, Message::tr("a table without key fields"));
    return isOneOf(job.driver, DriverKind::Csv, DriverKind::Xlsx) ? openSettingsSource(job, openListSource)
                                                                  : openListSource(job);
}

std::unique_ptr<TableReader> openTableReader(const TableRequest& request, TableContext& context) {
    auto job = std::make_unique<TableJob>(request, context);
    auto source = openSource(*job);
    return readRecords(std::move(job), std::move(source));
}

std::unique_ptr<TableWriter> openTableWriter(const TableRequest& request, TableContext& context) {
    auto job = std::make_unique<TableJob>(request, context);
    auto writer = job->options.isMatrix() ? openMatrixWriter(*job, openListWriter) : openListWriter(*job);
    return std::make_unique<JobWriter>(std::move(job), std::move(writer));
}

} // namespace mathprog
