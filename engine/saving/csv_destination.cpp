// Changes single cells of a CSV file, in the file's own encoding and style of numbers.

#include "engine/saving/table_changes.h"
#include "engine/saving/text_destination.h"
#include "engine/tables/columns.h"
#include "engine/tables/written_number.h"
#include "engine/text/exact_number.h"
#include "engine/text/input_file.h"
#include "engine/text/words.h"

#include <cfloat>

namespace mathprog {
namespace {

/// As the option says, or else as the table's other numbers are written, or else as is usual with its separator.
char decimalMarkOf(TableReading& table) {
    if (table.job.options.decimal)
        return *table.job.options.decimal;
    std::vector<std::size_t> columns;
    for (const TableField& field : table.job.request.fields)
        if (field.use == TableField::Use::Numeric)
            std::ranges::copy(columnsNamed(table.rows->shape().columns, field.name), std::back_inserter(columns));
    for (auto cells = table.rows->next(); !cells.empty(); cells = table.rows->next())
        for (const std::size_t column : columns)
            if (const WrittenNumber read = readWrittenNumber(trimmed(cells[column].text));
                read.withPoint.has_value() != read.withComma.has_value())
                return read.withPoint ? '.' : ',';
    return table.rows->shape().separator == ';' ? ',' : '.';
}

/// With at least the decimals of the old number, and with its mark between thousands.
std::string writtenLike(std::string_view old, double number, char decimal, char separator) {
    constexpr std::string_view digits = "0123456789";
    if (std::abs(number) == DBL_MAX)
        return number < 0 ? "-Inf" : "Inf";
    std::string text = exactNumber(number);
    std::ranges::replace(text, '.', decimal);
    const WrittenNumber was = readWrittenNumber(old);
    const bool isModel = (was.withPoint || was.withComma) && old.find_first_of("eE") == old.npos;
    if (text.find('e') != text.npos)
        return text;
    const std::size_t oldMark = isModel ? std::min(old.find(decimal), old.size()) : 0;
    const std::size_t mark = std::min(text.find(decimal), text.size());
    if (isModel && old.size() - oldMark > std::max<std::size_t>(text.size() - mark, 1)) {
        text.resize(mark + old.size() - oldMark, '0');
        text[mark] = decimal;
    }
    std::string grouped = text;
    const std::string_view whole = old.substr(0, oldMark);
    if (const std::size_t gap = whole.find_first_not_of(digits, whole.find_first_of(digits)); gap != whole.npos)
        for (std::size_t at = mark; at > (number < 0 ? 4U : 3U);)
            grouped.insert(at -= 3, whole.substr(gap, whole.find_first_of(digits, gap) - gap));
    // "1,234" could be read in two ways.
    if (!readWrittenNumber(grouped).isAmbiguous())
        return grouped;
    const bool isUsual = decimal == '.' && separator != ';';
    return !isUsual && readWrittenNumber(text).isAmbiguous() ? text + '0' : text;
}

class CsvDestination final : public TableDestination {
public:
    explicit CsvDestination(const TableJob& job) {
        if (job.options.encoding)
            given_ = Encoding{*job.options.encoding};
        std::optional<DecodedText> decoded = decodeText(readBytes(job.path()), given_);
        if (!decoded)
            throw changedMeanwhile(job.target().text);
        encoding_ = decoded->format.encoding.name;
        destination_ = {job.target().text,
                        Destination::Revision{job.path().lexically_normal(), std::move(decoded->text)}};
    }

    void begin(TableReading& table) override {
        separator_ = table.rows->shape().separator;
        decimal_ = decimalMarkOf(table);
        missing_ = table.job.options.missing;
        const std::vector<TableField>& fields = table.job.request.fields;
        isSymbolic_ =
            fields[std::ranges::count(fields, TableField::Use::Key, &TableField::use)].use == TableField::Use::Symbolic;
        checked_ = nullptr;
    }

    Message change(const CellPlace& cell, Tuple /*member*/, Symbol value) override {
        const Span& span = cell.span;
        requireSameOffsets(*span.file);
        const std::string_view old = trimmed(span.text());
        const std::size_t begin = old.empty() ? span.end : old.data() - span.file->text().data();
        if (!cells_
                 .try_emplace({begin, cell.missingSeparators}, TextEdit{begin, begin + old.size(), textFor(old, value)})
                 .second)
            throw Failure({}, Message::tr("its cell also gives other values"));
        return placeInText(span);
    }

    Destination finish() override {
        std::pair<std::size_t, std::size_t> last;
        for (auto& [place, edit] : cells_) {
            edit.text.insert(0, place.second - (place.first == last.first ? last.second : 0), separator_);
            last = place;
            destination_.text->edits.push_back(std::move(edit));
        }
        finishText(destination_, given_);
        return std::move(destination_);
    }

private:
    /// The driver drops some characters as it reads.
    void requireSameOffsets(const SourceFile& read) {
        std::string_view text = destination_.text->before;
        text.remove_suffix(text.ends_with('\x1A'));
        if (checked_ != &read && !read.text().starts_with(text))
            throw Failure({}, Message::tr("'%1' has stray control characters; save it from a spreadsheet first")
                                  .with(destination_.name));
        checked_ = &read;
    }

    std::string textFor(std::string_view old, Symbol value) const {
        const bool wasQuoted = old.size() > 1 && old.starts_with('"');
        if (wasQuoted)
            old = trimmed(old.substr(1, old.size() - 2));
        std::string text =
            value.isString() ? std::string(value.string()) : writtenLike(old, value.number(), decimal_, separator_);
        if (text.empty() || std::ranges::count(missing_, text) > 0)
            throw Failure({}, Message::tr("in its table, '%1' means \"no value\"").with(text));
        if (!fromUtf8(text, encoding_))
            throw Failure({}, Message::tr("a value has characters that the encoding %1 lacks").with(encoding_));
        const bool isPlainWord = value.isString() && value.pooled().bare;
        const bool needsQuotes = text.find(separator_) != text.npos || (value.isString() && !isPlainWord);
        // In quotes, a symbolic parameter would get a number as a text.
        return needsQuotes || (wasQuoted && (value.isString() || !isSymbolic_)) ? enclosed(text, '"') : text;
    }

    Destination destination_;
    std::optional<Encoding> given_;
    std::string encoding_;
    char separator_ = ',';
    char decimal_ = '.';
    bool isSymbolic_ = false;
    std::vector<std::string> missing_;
    const SourceFile* checked_ = nullptr;
    /// By offset, and then by the separators that a short row lacks.
    std::map<std::pair<std::size_t, std::size_t>, TextEdit> cells_;
};

} // namespace

std::unique_ptr<TableDestination> csvDestination(const TableJob& job) {
    return std::make_unique<CsvDestination>(job);
}

} // namespace mathprog
