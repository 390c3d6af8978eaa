// The part of BlockReader that reads the data of parameters.

#include "engine/data/block_reader.h"
#include "engine/text/number_text.h"

#include <cfloat>

namespace mathprog {
namespace {

using enum TokenKind;

/// In the spellings that MathProg, R, Python and JSON write.
std::optional<double> infinityNamed(Symbol value) {
    std::string_view word = value.isString() ? value.string() : "";
    const bool negative = word.starts_with('-');
    word.remove_prefix(negative || word.starts_with('+'));
    for (const std::string_view spelling : {"Infinity", "infinity", "INFINITY", "Inf", "inf", "INF"})
        if (word == spelling)
            return negative ? -DBL_MAX : DBL_MAX;
    return std::nullopt;
}

} // namespace

bool BlockReader::isNoValue(const Item& cell) const {
    if (!ampl_)
        return cell.value.isString() && cell.value.string() == ".";
    return spanOf(cell).text() == ampl_->defaultSymbol;
}

ParameterData& BlockReader::startParameter(const Declaration& parameter, Span origin) {
    ParameterData& data =
        data_ ? data_->parameters[parameter.index] : keptValues_.emplace_back(&parameter, ParameterData()).second;
    if (data.origin.file)
        throw Failure(
            errorAt(origin,
                    Message::tr("'%1' already has data; all its values go in one block").with(parameter.name.text()))
                .note(Message::tr("it is first given here"), data.origin));
    data.origin = origin;
    return data;
}

void BlockReader::giveDefault(const Declaration& parameter, ParameterData& data, const Item& value) {
    if (ampl_) {
        data.fallback = valueFor(parameter, value);
        data.fallbackSpan = spanOf(value);
        return;
    }
    if (parameter.assigned)
        throw Failure(spanOf(value),
                      Message::tr("'%1' is computed in the model, so it takes no default").with(parameter.name.text()));
    if (parameter.fallback)
        throw Failure(
            errorAt(spanOf(value), Message::tr("'%1' already has a default in the model").with(parameter.name.text()))
                .note(Message::tr("it is first given here"), parameter.fallback->span));
    // glpsol takes any word as a default, and fails only where it is used.
    const std::optional<double> infinity = parameter.symbolic ? std::nullopt : infinityNamed(value.value);
    if (infinity)
        tokens_.diagnostics().add(
            beyondGlpsol(spanOf(value), Message::tr("a default of Infinity from the data, once a member needs it")));
    data.fallback = infinity ? Symbol(*infinity) : value.value;
    data.fallbackSpan = spanOf(value);
}

Symbol BlockReader::valueFor(const Declaration& parameter, const Item& value) const {
    if (value.value.isNumber() || parameter.symbolic) [[likely]]
        return value.value;
    if (const std::optional<double> infinity = infinityNamed(value.value)) {
        tokens_.diagnostics().add(beyondGlpsol(spanOf(value), Message::tr("Infinity in the data")));
        return Symbol(*infinity);
    }
    const std::string_view text = value.value.string();
    Diagnostic error =
        errorAt(spanOf(value),
                Message::tr("'%1' needs a number here, not %2").with(parameter.name.text(), quotedText(value.value)));
    if (parseNumber(text))
        error.note(Message::tr("in quotes it is a string; leave them out")).mend(spanOf(value), std::string(text));
    else if (looksLikeRange(value.value))
        error.note(noRangesInData());
    else if (text == "-" || text == "+")
        error.note(Message::tr("a sign must touch its number"));
    else if (text == "." && !ampl_)
        error.note(Message::tr("'.' means \"no value\" only in a table; in a list, leave the whole record out"));
    else
        error.note(Message::tr("an item may be missing before it; a parameter that holds text is declared 'symbolic'"));
    throw Failure(error);
}

void BlockReader::showCell(const Declaration& owner, Symbol value, const Item& cell) {
    for (std::size_t k = 0; k < key_.size(); ++k)
        key_[k] = record_[k].value;
    watch_(owner, key_, value, spanOf(cell));
}

// parameter block ::= "param" name [ "default" symbol ] { [ "," ] record } ";"
// record ::= ":=" | slice | symbols | matrix | "(tr)" matrix
void BlockReader::parameterBlock() {
    const Item name = symbol();
    const Declaration& parameter = target(name, Statement::Kind::Parameter);
    ParameterData& data = startParameter(parameter, spanOf(name));
    if (atLiteral("default")) {
        tokens_.advance();
        giveDefault(parameter, data, symbol());
    }
    startRecords(parameter.subscriptCount(), 1);
    Buffer<Symbol> values;
    const auto take = [&](const Item& value) {
        record_.back() = value;
        values.push(valueFor(parameter, value));
        if (watch_) [[unlikely]]
            showCell(parameter, values[values.size() - 1], value);
        storeKey();
    };
    const auto takeCell = [&](const Item& cell) {
        if (!isNoValue(cell))
            take(cell);
        else if (watch_) [[unlikely]]
            showCell(parameter, Symbol::none(), cell);
    };

    for (skipComma(); !atBlockEnd(); skipComma()) {
        if (atSymbol()) {
            startRun(stars_.size(), 1);
            fillStars();
            const Item value = stars_.empty() ? symbol() : symbolAfter(record_[stars_[0]], 1);
            if (!ampl_ || !isNoValue(value))
                take(value);
        } else if (ampl_ ? atTransposition() : tokens_.at(LeftParen)) {
            transposition();
            matrix(false, takeCell);
        } else if (tokens_.at(LeftBracket) || tokens_.at(LeftParen)) {
            slice(parameter);
        } else if (tokens_.at(Colon)) {
            matrix(false, takeCell);
        } else if (!acceptAssign()) {
            Diagnostic error =
                tokens_.at(End) ? tokens_.missingSemicolon() : tokens_.unexpected(Message::tr("a value or ';'"));
            if (tokens_.at(Equal))
                error.note(Message::tr("write '%1' instead of '%2'").with(":=", "=")).mend(tokens_.span(), ":=");
            else if (tokens_.at(Slash) || tokens_.at(Star) || tokens_.at(Power))
                error.note(Message::tr("data are plain values; calculations belong in the model"));
            throw Failure(error);
        }
    }
    takeColumn(data, parameter.name.text(), keys_, std::move(values), locator());
}

std::vector<BlockReader::Column> BlockReader::tabbingHeading(const Declaration* set,
                                                             const std::optional<Item>& fallback) {
    std::vector<Column> columns;
    int dimension = set ? set->dimension : 0;
    do {
        const Item name = symbol();
        const Declaration& parameter = target(name, Statement::Kind::Parameter);
        if (!parameter.domain && !ampl_)
            throw Failure(
                spanOf(name),
                Message::tr("'%1' has no indexes, so it cannot be a column of this table").with(parameter.name.text()));
        if ((set || !columns.empty()) && parameter.subscriptCount() != dimension)
            throw Failure(spanOf(name),
                          (parameter.subscriptCount() == 1
                               ? Message::tr("'%1' has %2 subscript, but the rows of this table have %3")
                               : Message::tr("'%1' has %2 subscripts, but the rows of this table have %3"))
                              .with(parameter.name.text(), parameter.subscriptCount(), dimension));
        dimension = parameter.subscriptCount();
        columns.push_back({&parameter, &startParameter(parameter, spanOf(name)), {}});
        if (fallback)
            giveDefault(parameter, *columns.back().data, *fallback);
        skipComma();
    } while (atSymbol());
    if (!acceptAssign())
        tokens_.expect(Assign, ":=");
    return columns;
}

// tabbing block ::= "param" [ "default" symbol ] ":" [ set ":" ] name { [ "," ] name } ":=" { symbols } ";"
// AMPL also takes slices between the records.
void BlockReader::tabbingBlock() {
    std::optional<Item> fallback;
    if (!tokens_.at(Colon)) {
        tokens_.advance();
        fallback = symbol();
    }
    tokens_.expect(Colon, ":");
    const Declaration* set = nullptr;
    SetData* elements = nullptr;
    if (atSymbol() && tokens_.peek().kind == Colon) {
        const Item name = symbol();
        set = &target(name, Statement::Kind::Set);
        elements = &startSet(*set, {}, spanOf(name));
        tokens_.advance();
    }
    std::vector<Column> columns = tabbingHeading(set, fallback);
    const int dimension = columns[0].owner->subscriptCount();

    startRecords(dimension, static_cast<int>(columns.size()));
    for (skipComma(); atSymbol() || (ampl_ && isOneOf(tokens_.kind(), LeftBracket, LeftParen));) {
        if (!atSymbol()) {
            slice(*columns[0].owner);
            skipComma();
            continue;
        }
        startRun(stars_.size(), columns.size());
        fillStars();
        const Item& first = record_[stars_.empty() ? 0 : stars_[0]];
        for (std::size_t k = 0; k < columns.size(); ++k) {
            const Item& cell = record_[dimension + k] = symbolAfter(first, columns.size() - k);
            columns[k].cells.push(isNoValue(cell) ? Symbol::none() : valueFor(*columns[k].owner, cell));
            if (watch_) [[unlikely]]
                showCell(*columns[k].owner, columns[k].cells[columns[k].cells.size() - 1], cell);
            skipComma();
        }
        storeKey();
    }
    if (!atBlockEnd())
        throw Failure(tokens_.at(End) ? tokens_.missingSemicolon() : tokens_.unexpected(Message::tr("a value or ';'")));
    if (set)
        takeElements(*elements, set->name.text(), *keys_, locator());
    for (std::size_t k = 0; k < columns.size(); ++k)
        takeColumn(*columns[k].data, columns[k].owner->name.text(), keys_, std::move(columns[k].cells), locator(k));
}

} // namespace mathprog
