#include "engine/tables/cell_values.h"

#include "engine/tables/long_key.h"
#include "engine/tables/written_number.h"
#include "engine/text/number_text.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

#include <cfloat>
#include <utility>

namespace mathprog {
namespace {

using Kind = SourceCell::Kind;
using Use = TableField::Use;

std::string shortened(std::string_view text) {
    constexpr std::size_t mostShown = 60;
    const std::size_t size = characterOffset(text, mostShown);
    return std::string(text.substr(0, size)) + (size < text.size() ? "..." : "");
}

std::optional<double> numberInWords(std::string_view text) {
    const std::string word = lowerCase(text.substr(text.starts_with('-') || text.starts_with('+')));
    if (word == "inf" || word == "infinity" || word == "∞")
        return text.starts_with('-') ? -DBL_MAX : DBL_MAX;
    if (word.size() == text.size() && (word == "true" || word == "false"))
        return word == "true";
    return std::nullopt;
}

bool isText(const SourceCell& cell) {
    return cell.kind == Kind::Bare || cell.kind == Kind::Quoted || cell.kind == Kind::String;
}

} // namespace

Symbol CellValues::read(const SourceCell& cell, const BoundField& field, std::size_t row) {
    row_ = row;
    column_ = field.column;
    switch (cell.kind) {
    case Kind::Empty: return noValue();
    case Kind::Number:
        if (!job_.options.missing.empty() && meansMissing(numberText(cell.number)))
            return noValue();
        if (const auto digits = field.use == Use::Numeric ? std::nullopt : longKeyIn(cell.text))
            return readLongKey(*digits, cell.number, field);
        return field.staysText ? job_.context.strings.intern(numberText(cell.number)) : Symbol(cell.number);
    case Kind::Error:
        if (meansMissing(cell.text))
            return noValue();
        throw Failure(error(Message::tr("column %1 holds %2, which is not a value").with(columnName(), cell.text)));
    case Kind::Date:
        if (field.use == Use::Numeric)
            throw Failure(
                error(Message::tr("column %1 holds the date or time %2, not a number").with(columnName(), cell.text))
                    .note(Message::tr("a symbolic parameter can take it, and str2time turns it into seconds")));
        return job_.context.strings.intern(cell.text);
    default:
        if (!job_.options.missing.empty() && meansMissing(cell.text))
            return noValue();
        return field.use == Use::Numeric ? readNumber(cell) : readSymbol(cell, field);
    }
}

Symbol CellValues::readNumber(const SourceCell& cell) {
    if (cell.kind == Kind::Bare && job_.options.decimal != ',' && !mayBeThousands(cell.text)) {
        if (const auto plain = parseTableNumber(cell.text))
            return Symbol(*plain);
    }
    const std::string_view text = trimmed(cell.text);
    if (text.empty())
        return noValue();
    WrittenNumber written = readWrittenNumber(text);
    if (job_.options.decimal)
        (job_.options.decimal == '.' ? written.withComma : written.withPoint).reset();
    std::optional<double> value = written.withPoint ? written.withPoint : written.withComma;
    if (written.isAmbiguous())
        value = resolve(text, *written.withPoint, *written.withComma);
    if (!value)
        value = numberInWords(text);
    if (!value)
        throw Failure(notANumber(text));
    if (!job_.isBeyond() && (cell.kind != Kind::Bare || parseNumber(cell.text) != value))
        beyond(Message::tr("quotes, blanks or commas in the value of a numeric parameter"));
    return Symbol(*value);
}

bool CellValues::mayBeThousands(std::string_view number) const {
    return source_.shape().mayHoldCommas && number.size() > 4 && number[number.size() - 4] == '.';
}

double CellValues::resolve(std::string_view text, double withPoint, double withComma) {
    const NumberStyle& found = numberStyle();
    if (found.decimalPoints != found.decimalCommas)
        return found.decimalPoints ? withPoint : withComma;
    // Semicolons are the mark of a country where a point sets thousands apart.
    if (text.find(',') == std::string_view::npos && !found.decimalCommas && source_.shape().separator != ';')
        return withPoint;
    Diagnostic ambiguous =
        error(Message::tr("'%1' in column %2 can mean %3 or %4").with(text, columnName(), withPoint, withComma));
    if (source_.shape().isFile)
        ambiguous.note(
            Message::tr("add the argument \"decimal=.\" for %1, or \"decimal=,\" for %2").with(withPoint, withComma));
    throw Failure(std::move(ambiguous));
}

Symbol CellValues::readSymbol(const SourceCell& cell, const BoundField& field) {
    if (cell.kind == Kind::String)
        return job_.context.strings.intern(cell.text);
    const std::string_view text = withoutPadding(cell);
    if (text.empty())
        return noValue();
    if (field.staysText || text[0] > '9')
        return job_.context.strings.intern(text);
    const std::optional<double> number = parseTableNumber(text);
    if (number ? mayBeThousands(text) : source_.shape().mayHoldCommas && text.find(',') != std::string_view::npos) {
        const auto withComma = readWrittenNumber(text).withComma;
        const auto& given = job_.options.decimal;
        if (withComma && (given ? given == ',' : numberStyle().decimalCommas && !numberStyle().decimalPoints))
            return Symbol(*withComma);
    }
    if (const auto digits = number ? longKeyIn(text) : std::nullopt)
        return cell.kind == Kind::Bare ? readLongKey(*digits, *number, field) : job_.context.strings.intern(text);
    // Quotes make a string, except in a table that has them around every number.
    if (number && (cell.kind == Kind::Bare || (numberStyle().quotedNumbers && !numberStyle().bareNumbers)))
        return Symbol(*number);
    return job_.context.strings.intern(text);
}

/// Only a string holds all its digits. But a file that glpsol reads keeps its meaning.
Symbol CellValues::readLongKey(std::string_view digits, double number, const BoundField& field) {
    // A workbook's cell holds a double, so nothing is lost when these are that double's own digits.
    if (!field.staysText && job_.driver == DriverKind::Xlsx && areDigitsOf(number, digits))
        return Symbol(number);
    if (field.staysText || (job_.driver != DriverKind::Csv && job_.driver != DriverKind::Xbase))
        return job_.context.strings.intern(digits);
    if (!std::exchange(warnedOfRounding_, true))
        job_.report(
            at(Severity::Warning, row_, column_,
               Message::tr("%1 in column %2 has too many digits for a number, and is rounded, as it is by glpsol")
                   .with(shortened(digits), columnName()))
                .note(Message::tr("add the argument \"text=%1\" to keep such keys whole, as strings")
                          .with(job_.request.fields[&field - fields_.data()].name)));
    return Symbol(number);
}

std::string_view CellValues::withoutPadding(const SourceCell& cell) {
    const std::string_view text = trimmed(cell.text);
    if (text.size() == cell.text.size())
        return text;
    if (job_.options.trim)
        return *job_.options.trim ? text : cell.text;
    if (cell.kind == Kind::Quoted && source_.shape().separator != 0)
        return cell.text;
    if (source_.shape().padded || numberStyle().paddedNumbers)
        return text;
    if (!std::exchange(warnedOfPadding_, true)) {
        job_.report(
            at(Severity::Warning, row_, column_,
               Message::tr("the blanks in '%1' are part of the value, as they are for glpsol")
                   .with(shortened(cell.text)))
                .note(Message::tr("add the argument \"trim=yes\" to remove them, or \"trim=no\" to keep them")));
    }
    return cell.text;
}

const CellValues::NumberStyle& CellValues::numberStyle() {
    if (numberStyle_)
        return *numberStyle_;
    NumberStyle& found = numberStyle_.emplace(NumberStyle{});
    const std::unique_ptr<RowSource> pass = source_.again();
    if (!pass)
        return found;
    for (auto cells = pass->next(); !cells.empty(); cells = pass->next()) {
        throwIfStopped(job_.context.stop);
        for (const BoundField& field : fields_) {
            if (field.use != Use::Numeric || field.column == BoundField::recordNumber)
                continue;
            const SourceCell& cell = cells[field.column];
            found.bareNumbers |= cell.kind == Kind::Bare || cell.kind == Kind::Number;
            if (!isText(cell))
                continue;
            const std::string_view text = trimmed(cell.text);
            const WrittenNumber written = readWrittenNumber(text);
            found.paddedNumbers |= text.size() != cell.text.size();
            found.quotedNumbers |= cell.kind == Kind::Quoted && parseNumber(text);
            found.decimalPoints |= written.withPoint && !written.withComma;
            found.decimalCommas |= written.withComma && !written.withPoint;
        }
    }
    return found;
}

bool CellValues::meansMissing(std::string_view text) const {
    const std::vector<std::string>& missing = job_.options.missing;
    return std::find(missing.begin(), missing.end(), trimmed(text)) != missing.end();
}

Symbol CellValues::noValue() {
    if (!job_.isBeyond())
        beyond(Message::tr("a cell without a value"));
    return Symbol::none();
}

void CellValues::beyond(const Message& reason) {
    const Span span = source_.place(row_, column_).span;
    job_.beyond(span.file ? span : job_.target().span, reason);
}

Diagnostic CellValues::notANumber(std::string_view text) const {
    const std::string shown = shortened(text);
    const WrittenNumber written = readWrittenNumber(text);
    if (written.withPoint || written.withComma)
        return error(Message::tr("'%1' in column %2 is not a number when the decimal mark is '%3'")
                         .with(shown, columnName(), std::string(1, *job_.options.decimal)));
    const bool fromFormula = text.starts_with('#') && text.size() > 1;
    Diagnostic bad = error(
        fromFormula ? Message::tr("column %1 holds the spreadsheet error %2, not a number").with(columnName(), shown)
                    : Message::tr("'%1' in column %2 is not a number").with(shown, columnName()));
    if (!fromFormula && text.find_first_of("0123456789") != std::string_view::npos)
        bad.note(Message::tr(
            "write the number alone, with any minus sign in front, and without a unit, a currency or a percent sign"));
    else if (source_.shape().isFile)
        bad.note(Message::tr("if it means that there is no value, add the argument \"missing=%1\"").with(shown));
    if (job_.options.isMatrix())
        bad.note(Message::tr("if this row or column is no part of the matrix, give its label in the option \"omit=\""));
    if (row_ == 0 && source_.shape().headerRow > 0 && text.find_first_of("0123456789#") == std::string_view::npos)
        bad.note(Message::tr("if this row holds units or belongs to the header, add the argument \"skip=1\""));
    return bad;
}

std::string_view CellValues::columnName() const {
    return trimmed(source_.shape().columns[column_]);
}

Diagnostic CellValues::at(Severity severity, std::size_t row, std::size_t column, const Message& message) const {
    const CellPlace place = source_.place(row, column);
    if (place.span.file)
        return {severity, message, place.span};
    return {severity, Message::tr("%1: %2").with(place.words, message), job_.request.statement};
}

} // namespace mathprog
