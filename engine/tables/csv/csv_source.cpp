#include "engine/tables/columns.h"
#include "engine/tables/csv/csv_layout.h"
#include "engine/tables/csv/csv_scanner.h"
#include "engine/tables/csv/csv_text.h"
#include "engine/tables/drivers.h"
#include "engine/text/number_text.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

#include <atomic>
#include <utility>

namespace mathprog {
namespace {

constexpr std::size_t glpsolMostColumns = 50;
constexpr std::size_t glpsolLongestField = 100;

class CsvSource final : public RowSource {
public:
    CsvSource(TableJob& job, const SourceFile& file, const CsvLayout& layout, const TextFormat& format)
        : job_(job), file_(file), text_(file.text()), scanner_(text_, layout.separator, layout.start) {
        shape_.encoding = format.encoding.name;
        shape_.separator = layout.separator;
        shape_.mayHoldCommas = layout.separator != ',' || text_.find('"') != std::string_view::npos;
        shape_.padded = layout.separator != ',';
        readHeader(layout);
        if (shape_.headerRow > 0)
            noteHeader(layout, format);
        renameColumns(shape_.columns, job.options);
        body_ = shape_.headerRow > 0 ? scanner_.offset() : layout.start;
        cutFooter();
        scanner_ = rescan();
    }

    void need(const std::vector<std::size_t>& columns) override {
        neededWidth_ = columns.empty() ? 0 : *std::max_element(columns.begin(), columns.end()) + 1;
        if (marked_ && std::find(columns.begin(), columns.end(), 0) != columns.end())
            job_.beyond(header_, Message::tr("a byte-order mark in a table"));
    }

    std::span<const SourceCell> next() override {
        lines_ += scanner_.innerLines();
        for (;;) {
            if (scanner_.atEnd())
                return {};
            scanner_.readRow();
            if (!quiet_ && !job_.isBeyond())
                noteRow();
            if (!isBlank(scanner_))
                break;
        }
        ++lines_;
        if (!quiet_)
            checkRow();
        scanner_.cells().resize(shape_.columns.size());
        return scanner_.cells();
    }

    std::size_t recordNumber(std::size_t /*row*/) const override { return lines_; }

    CellPlace place(std::size_t row, std::size_t column) const override {
        const RowStart last = lastPlaced_->load();
        const bool resumes = last.offset > 0 && last.row <= row;
        CsvScanner scanner(text_, shape_.separator, resumes ? last.offset : body_);
        for (std::size_t seen = resumes ? last.row : 0; seen <= row && !scanner.atEnd(); seen += !isBlank(scanner)) {
            lastPlaced_->store({static_cast<std::uint32_t>(seen), static_cast<std::uint32_t>(scanner.offset())});
            scanner.readRow();
        }
        return {.span = spanOf(scanner, column),
                .missingSeparators = column + 1 - std::min(scanner.cells().size(), column + 1)};
    }

    Span headerSpan() const override { return header_; }

    std::unique_ptr<RowSource> again() const override {
        auto pass = std::make_unique<CsvSource>(*this);
        pass->scanner_ = rescan();
        pass->quiet_ = true;
        return pass;
    }

private:
    struct alignas(8) RowStart {
        std::uint32_t row;
        std::uint32_t offset;
    };

    CsvScanner rescan() const { return {text_, shape_.separator, body_}; }

    Span span(std::size_t begin, std::size_t end) const {
        return {&file_, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
    }

    Span spanOf(const CsvScanner& scanner, std::size_t cell) const {
        const auto [begin, end] = scanner.extent(cell);
        return span(begin, end);
    }

    /// A full row of blanks is data to glpsol.
    bool isBlank(CsvScanner& scanner) const {
        const std::vector<SourceCell>& cells = scanner.cells();
        const bool exact = cells.size() == shape_.columns.size() && !shape_.padded;
        return std::all_of(cells.begin(), cells.end(), [exact](const SourceCell& cell) {
            return (exact ? cell.text : trimmed(cell.text)).empty();
        });
    }

    void readHeader(const CsvLayout& layout) {
        if (job_.options.wantsAllRows) {
            shape_.padded = true;
            for (; !scanner_.atEnd(); throwIfStopped(job_.context.stop)) {
                scanner_.readRow();
                shape_.columns.resize(std::max(shape_.columns.size(), scanner_.cells().size()));
            }
            return;
        }
        scanner_.readRow();
        if (job_.options.header == 0) {
            shape_.columns.resize(std::max(scanner_.cells().size(), job_.options.columns.size()));
            return;
        }
        header_ = span(layout.start, scanner_.offset() - 1);
        shape_.headerRow = layout.line;
        for (const SourceCell& cell : scanner_.cells())
            shape_.columns.emplace_back(cell.text);
        // A padded name that the statement uses shows a file that glpsol cannot read, laid out for the eye.
        for (const TableField& field : job_.request.fields) {
            for (const std::size_t column : columnsNamed(shape_.columns, field.name))
                shape_.padded |= trimmed(shape_.columns[column]) != shape_.columns[column];
        }
    }

    void noteHeader(const CsvLayout& layout, const TextFormat& format) {
        const std::vector<SourceCell>& cells = scanner_.cells();
        marked_ = format.encoding.byteOrderMark && !scanner_.atEnd();
        if (format.encoding.name != "UTF-8" && !format.encoding.isLegacy())
            job_.beyond(header_, Message::tr("a table in %1").with(format.encoding.name));
        if (format.lineEnd == LineEnd::Cr)
            job_.beyond(header_, Message::tr("lines that end without a line feed"));
        if (layout.separator != ',' && !scanner_.atEnd())
            job_.beyond(header_, Message::tr("a separator other than the comma"));
        if (layout.titled || text_[layout.start] == '#')
            job_.beyond(header_, Message::tr("a title or blank lines above a table's header"));
        if (cells.size() > glpsolMostColumns)
            job_.beyond(header_, Message::tr("a table with more than 50 columns"));
        if (std::any_of(cells.begin(), cells.end(), [](const SourceCell& cell) {
                return cell.kind == SourceCell::Kind::Bare && parseNumber(cell.text);
            }))
            job_.beyond(header_, Message::tr("a number as the name of a column"));
        noteRow();
    }

    void noteRow() {
        const std::vector<SourceCell>& cells = scanner_.cells();
        for (std::size_t at = 0; at < cells.size(); ++at) {
            if (cells[at].text.empty())
                job_.beyond(spanOf(scanner_, at), Message::tr("an empty field or a blank line in a table"));
            else if (cells[at].text.size() > glpsolLongestField &&
                     (shape_.encoding == "UTF-8" || characterCount(cells[at].text) > glpsolLongestField))
                job_.beyond(spanOf(scanner_, at), Message::tr("a field of more than 100 bytes"));
        }
        if (cells.size() != shape_.columns.size())
            job_.beyond(spanOf(scanner_, 0), Message::tr("a row with more or fewer fields than the header"));
        if (scanner_.anomaly() == CsvScanner::Anomaly::StrayCharacter)
            job_.beyond(span(scanner_.anomalyOffset(), scanner_.anomalyOffset() + 1),
                        Message::tr("a tab, a quote or an apostrophe inside a field"));
    }

    void checkRow() {
        const std::vector<SourceCell>& cells = scanner_.cells();
        const std::size_t width = shape_.columns.size();
        if (scanner_.anomaly() == CsvScanner::Anomaly::BrokenQuotes)
            throw Failure(errorAt(span(scanner_.anomalyOffset(), scanner_.anomalyOffset() + 1),
                                  Message::tr("this quote is not closed at the end of its field"))
                              .note(Message::tr("inside a quoted field, write each quote twice")));
        if (scanner_.anomaly() == CsvScanner::Anomaly::JoinedLines && !std::exchange(warnedOfApostrophes_, true))
            job_.report(
                warningAt(
                    span(scanner_.anomalyOffset(), scanner_.anomalyOffset() + 1),
                    Message::tr("as in glpsol, this apostrophe opens a quoted field, which joins %1 lines into one row")
                        .with(scanner_.innerLines() + 1))
                    .note(Message::tr("if the apostrophe belongs to the text, put the field in double quotes")));
        if (cells.size() < neededWidth_)
            throw Failure(errorAt(spanOf(scanner_, cells.size()),
                                  Message::tr("this row ends before column %1; it has %2 of the header's %3 fields")
                                      .with(trimmed(shape_.columns[neededWidth_ - 1]), cells.size(), width))
                              .note(Message::tr("if this is a remark below the table, add the argument \"footer=1\"")));
        for (std::size_t at = width; at < cells.size() && !job_.request.fields.empty(); ++at) {
            if (!trimmed(cells[at].text).empty())
                throw Failure(
                    errorAt(spanOf(scanner_, at),
                            Message::tr("this row has %1 fields, but the header has %2").with(cells.size(), width))
                        .note(Message::tr("a text or number that contains '%1' must stand in double quotes")
                                  .with(std::string(1, shape_.separator))));
        }
    }

    void cutFooter() {
        const std::size_t footer = job_.options.footer.value_or(0);
        if (footer == 0)
            return;
        std::deque<std::size_t> lastStarts;
        for (CsvScanner scanner = rescan(); !scanner.atEnd();) {
            const std::size_t start = scanner.offset();
            scanner.readRow();
            if (!isBlank(scanner))
                lastStarts.push_back(start);
            if (lastStarts.size() > footer)
                lastStarts.pop_front();
        }
        if (!lastStarts.empty())
            text_ = text_.substr(0, lastStarts.front());
    }

    TableJob& job_;
    const SourceFile& file_;
    std::string_view text_;
    CsvScanner scanner_;
    Span header_;
    std::size_t body_ = 0;
    /// Lets place() go through many rows in one pass. Runs that share a table may ask at the same time.
    std::shared_ptr<std::atomic<RowStart>> lastPlaced_ = std::make_shared<std::atomic<RowStart>>();
    std::size_t lines_ = 0;
    std::size_t neededWidth_ = 0;
    bool marked_ = false;
    bool warnedOfApostrophes_ = false;
    bool quiet_ = false;
};

} // namespace

std::unique_ptr<RowSource> openCsvSource(TableJob& job) {
    const auto [file, format] = readCsvText(job);
    const std::optional<CsvLayout> layout = findCsvLayout(file.text(), job);
    if (!layout)
        throw Failure(job.target().span,
                      Message::tr("'%1' has no header line with the names of its columns").with(file.name()));
    return std::make_unique<CsvSource>(job, file, *layout, format);
}

} // namespace mathprog
