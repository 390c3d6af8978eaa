#include "engine/tables/table_job.h"

#include <utility>

namespace mathprog {

void TableJob::report(Diagnostic diagnostic) const {
    if (context.report)
        context.report(std::move(diagnostic));
}

void TableJob::beyond(Span span, const Message& reason) {
    if (!std::exchange(beyond_, true))
        report(beyondGlpsol(span, reason));
}

void TableJob::wroteFile() const {
    std::vector<std::filesystem::path>& written = context.writtenFiles;
    if (std::find(written.begin(), written.end(), path()) == written.end())
        written.push_back(path());
}

} // namespace mathprog
