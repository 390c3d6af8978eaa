#include "engine/tables/table_driver.h"

#include "engine/tables/drivers.h"
#include "engine/tables/record_reader.h"

namespace mathprog {
namespace {

class JobWriter final : public TableWriter {
public:
    JobWriter(std::unique_ptr<TableJob> job, std::unique_ptr<TableWriter> writer)
        : job_(std::move(job)), writer_(std::move(writer)) {}

    void write(Tuple record) override { writer_->write(record); }
    void commit() override { writer_->commit(); }

private:
    std::unique_ptr<TableJob> job_;
    std::unique_ptr<TableWriter> writer_;
};

std::unique_ptr<TableJob> startJob(const TableRequest& request, TableContext& context) {
    if (request.driver.text != "CSV" && request.driver.text != "xBASE")
        throw Failure(request.driver.span, Message::tr("there is no table driver '%1'").with(request.driver.text));
    if (request.arguments.empty())
        throw Failure(request.driver.span, Message::tr("the name of a file must follow the driver's"));
    auto job = std::make_unique<TableJob>(request, context);
    job->options = parseDriverOptions(std::span(request.arguments).subspan(1));
    return job;
}

} // namespace

std::unique_ptr<TableReader> openTableReader(const TableRequest& request, TableContext& context) {
    auto job = startJob(request, context);
    auto source = request.driver.text == "CSV" ? openCsvSource(*job) : openXbaseSource(*job);
    return readRecords(std::move(job), std::move(source));
}

std::unique_ptr<TableWriter> openTableWriter(const TableRequest& request, TableContext& context) {
    auto job = startJob(request, context);
    auto writer = request.driver.text == "CSV" ? openCsvWriter(*job) : openXbaseWriter(*job);
    return std::make_unique<JobWriter>(std::move(job), std::move(writer));
}

} // namespace mathprog
