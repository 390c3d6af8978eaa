#include "engine/reports/export_table.h"

namespace mathprog {

void ExportContext::refuseIfSpared(const std::filesystem::path& path) const {
    std::error_code missing;
    for (const std::filesystem::path& input : spared)
        if (std::filesystem::equivalent(input, path, missing))
            throw Failure({}, Message::tr("the model uses '%1', so an export must not replace it").with(path.string()));
}

std::size_t cellCount(std::span<const ExportTable> tables) {
    std::size_t cells = 0;
    for (const ExportTable& table : tables)
        cells += table.cellCount();
    return cells;
}

void RowWalk::visit(const ExportTable& table, std::size_t firstRow, std::size_t endRow, Visitor visitor) {
    constexpr std::size_t cellsBetweenReports = 4096;
    std::vector<Symbol> cells(table.columns.size());
    for (std::size_t row = firstRow; row < endRow; ++row, done_ += cells.size()) {
        if (done_ >= nextReport_) {
            context_.progress(static_cast<double>(done_) / static_cast<double>(cells_));
            nextReport_ = done_ + cellsBetweenReports;
        }
        throwIfStopped(context_.stop);
        table.fill(row, cells);
        visitor(cells);
    }
}

void requireColumns(const ExportTable& table, std::size_t most, std::string_view format) {
    if (table.columns.size() > most)
        throw Failure({},
                      Message::tr("'%1' has %2 columns, but %3 has room for only %4; export it as a list, or as CSV")
                          .with(table.name, table.columns.size(), format, most));
}

} // namespace mathprog
