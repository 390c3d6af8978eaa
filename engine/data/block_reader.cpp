#include "engine/data/block_reader.h"

#include "engine/text/near_name.h"

#include <algorithm>
#include <cfloat>
#include <numeric>
#include <utility>

namespace mathprog {

using enum TokenKind;

BlockReader::BlockReader(std::shared_ptr<const DataScope> scope, TokenStream& tokens, ModelData& data,
                         std::stop_token stop)
    : scope_(std::move(scope)), tokens_(tokens), data_(&data), stop_(std::move(stop)), begin_(tokens.current().begin) {}

BlockReader::BlockReader(std::shared_ptr<const DataScope> scope, TokenStream& tokens, std::optional<Ampl> ampl,
                         std::stop_token stop)
    : scope_(std::move(scope)), tokens_(tokens), ampl_(std::move(ampl)), stop_(std::move(stop)),
      begin_(tokens.current().begin) {}

void BlockReader::read() {
    const bool isSet = atLiteral("set");
    if (!ampl_ && !isSet && !atLiteral("param")) {
        Diagnostic error = tokens_.unexpected(Message::tr("'set' or 'param'"));
        if (tokens_.atWord("var") || tokens_.atWord("let") || tokens_.atWord("option"))
            error.note(Message::tr("this is AMPL; MathProg's data section gives only sets and parameters"));
        else if (tokens_.at(Name) && (isKeyword(tokens_.text()) || tokens_.atWord("s.t.")))
            error.note(Message::tr("statements belong in the model, above 'data;'"));
        else if (tokens_.reads("\"set ") || tokens_.reads("\"param"))
            error.note(Message::tr("a spreadsheet adds such quotes when it saves text; remove them"));
        throw Failure(error);
    }
    if (!tokens_.at(Colon))
        tokens_.advance();
    if (isSet)
        setBlock();
    else if (atLiteral("default") || tokens_.at(Colon))
        tabbingBlock();
    else
        parameterBlock();
    tokens_.advance();
    isComplete_ = true;
}

void BlockReader::handOver(DataReceiver& receiver) {
    if (!std::exchange(isComplete_, false))
        return;
    if (keptSet_)
        receiver.takeSet(*keptSet_->first, std::move(keptSet_->second));
    for (auto& [owner, values] : keptValues_)
        receiver.takeValues(*owner, std::move(values));
}

bool BlockReader::atLiteral(std::string_view word) const {
    return tokens_.atWord(word) || (tokens_.at(String) && stringValue(tokens_.text()) == word);
}

BlockReader::Item BlockReader::symbol() {
    const Token& token = tokens_.current();
    Item item{Symbol(token.number), token.begin, token.end};
    if (token.kind == Name) {
        const std::string_view text = tokens_.text();
        if (text == "param" || text == "set" || text == "end") [[unlikely]]
            watchForNextBlock();
        if (ampl_ && text == "include") [[unlikely]]
            throw IncludeMet();
        if (ampl_ && text.back() == 'y' && isOneOf(text, "Infinity", "+Infinity", "-Infinity")) [[unlikely]]
            item.value = Symbol(text[0] == '-' ? -DBL_MAX : DBL_MAX);
        else
            item.value = scope_->strings.intern(text);
    } else if (token.kind == String) {
        item.value = scope_->strings.intern(stringValue(tokens_.text()));
    } else if (token.kind != Number) {
        throw Failure(tokens_.unexpected(Message::tr("a number or a symbol")));
    }
    tokens_.advance();
    return item;
}

/// Reads a symbol of the record that began with `first`, which needs `missing` more.
BlockReader::Item BlockReader::symbolAfter(const Item& first, std::size_t missing) {
    if (atSymbol() || isMistake(tokens_.kind())) [[likely]]
        return symbol();
    Diagnostic error = errorAt(spanOf(first).through(tokens_.previous()),
                               (missing == 1 ? Message::tr("the record that starts with %1 lacks %2 item")
                                             : Message::tr("the record that starts with %1 lacks %2 items"))
                                   .with(quotedText(first.value), missing));
    throw Failure(error.note(tokens_.at(Comma)
                                 ? Message::tr("the cells of a table are separated by spaces, not commas")
                                 : Message::tr("an item may also be missing, or one too many, earlier in this block")));
}

void BlockReader::watchForNextBlock() {
    if (runOn_ || !tokens_.startsLine())
        return;
    const Token next = tokens_.peek();
    const std::string_view word = tokens_.text(next);
    const bool startsBlock = tokens_.atWord("end")
                                 ? next.kind == Semicolon || next.kind == End
                                 : next.kind == Colon || word == "default" || scope_->declarations.find(word);
    if (startsBlock)
        runOn_ = RunOn{tokens_.gap(), tokens_.current().begin};
}

void BlockReader::skipComma() {
    if (!tokens_.at(Comma)) [[likely]]
        return;
    if (!decimalComma_.file) {
        const auto isDigit = [&](std::uint32_t at) {
            return scope_->file.text()[at] >= '0' && scope_->file.text()[at] <= '9';
        };
        if (isDigit(tokens_.current().begin - 1) && isDigit(tokens_.current().end))
            decimalComma_ = tokens_.span();
    }
    tokens_.advance();
}

const Declaration& BlockReader::target(const Item& name, Statement::Kind kind) const {
    const bool isSet = kind == Statement::Kind::Set;
    const std::string text = plainText(name.value);
    const Declaration* const found = scope_->declarations.find(text);
    if (!found) {
        NearName near(text);
        for (const Declaration* declaration : scope_->model.declarations)
            if (declaration->kind == kind && declaration->name.file)
                near.offer(declaration->name.text());
        if (!near.best())
            throw Failure(spanOf(name), Message::tr("'%1' is not declared in the model").with(text));
        throw Failure(
            errorAt(spanOf(name), Message::tr("'%1' is not declared; did you mean '%2'?").with(text, *near.best()))
                .mend(spanOf(name), *near.best()));
    }
    const Declaration& declaration = *found;
    const auto broken = [](const Entry* entry) { return entry->set->type == Type::Error; };
    if (declaration.damaged || (declaration.kind == Statement::Kind::Set && declaration.dimension == 0) ||
        (declaration.domain &&
         std::any_of(declaration.domain->entries.begin(), declaration.domain->entries.end(), broken)))
        throw Unreadable();
    const bool takesStart = isOneOf(declaration.kind, Statement::Kind::Variable, Statement::Kind::Constraint);
    const bool fits = declaration.kind == kind || (ampl_ && !isSet && takesStart);
    if (fits && (!declaration.assigned || (scope_->isOverlay && !isSet)) && !declaration.source)
        return declaration;
    if (fits && ampl_)
        throw Failure(
            errorAt(spanOf(name), Message::tr("'%1' is computed in the model, so it takes no data").with(text))
                .note(declaration.assigned && !takesStart
                          ? Message::tr("to let data give this value, declare it with 'default'")
                          : Message::tr("'%1' is declared here").with(text),
                      declaration.name));
    throw Failure(
        errorAt(spanOf(name), declaration.kind == kind
                                  ? Message::tr("'%1' is computed in the model, so it takes no data").with(text)
                              : isSet ? Message::tr("'%1' is not a set").with(text)
                                      : Message::tr("'%1' is not a parameter").with(text))
            .note(declaration.kind == kind && declaration.assigned
                      ? Message::tr("to let data override this value, write 'default' instead of ':='")
                      : Message::tr("'%1' is declared here").with(text),
                  declaration.name));
}

void BlockReader::startRecords(int dimension, int valueCount) {
    record_.resize(dimension + valueCount);
    key_.resize(dimension);
    openAllPositions();
    keys_ = std::make_shared<KeyList>(dimension);
}

void BlockReader::openAllPositions() {
    stars_.resize(key_.size());
    std::iota(stars_.begin(), stars_.end(), 0);
}

// slice ::= ( "(" | "[" ) ( symbol | "*" ) { "," ( symbol | "*" ) } ( ")" | "]" )
// AMPL needs no commas, and also takes ":" for a position that a table's heading gives.
void BlockReader::slice(const Declaration& owner) {
    const TokenKind closing = tokens_.at(LeftParen) ? RightParen : RightBracket;
    const Span opening = tokens_.advance();
    run_ = {};
    stars_.clear();
    colons_.clear();
    transposed_ = false;
    std::size_t count = 0;
    do {
        if (ampl_ && tokens_.at(Colon))
            colons_.push_back(static_cast<int>(count));
        if (tokens_.accept(Star) || (ampl_ && tokens_.accept(Colon)))
            stars_.push_back(static_cast<int>(count));
        else if (const Item item = symbol(); count < key_.size())
            record_[count] = item;
        ++count;
    } while (tokens_.accept(Comma) || (ampl_ && (atSymbol() || tokens_.at(Star) || tokens_.at(Colon))));
    if (!tokens_.accept(closing))
        throw Failure(tokens_.unexpected(Message::tr("',' or '%1'").with(closing == RightParen ? ")" : "]")));
    if (count != key_.size())
        throw Failure(errorAt(opening.through(tokens_.previous()),
                              (count == 1 ? Message::tr("this has %1 component, but '%2' needs %3")
                                          : Message::tr("this has %1 components, but '%2' needs %3"))
                                  .with(count, owner.name.text(), key_.size()))
                          .note(owner.kind == Statement::Kind::Set && !owner.hasDimen && count > key_.size()
                                    ? Message::tr("for a set of such tuples, declare it with 'dimen %1'").with(count)
                                    : Message::tr("'%1' is declared here").with(owner.name.text()),
                                owner.name));
}

/// Reads a symbol for each open position of the slice.
void BlockReader::fillStars() {
    const std::size_t values = record_.size() - key_.size();
    for (std::size_t k = 0; k < stars_.size(); ++k) {
        record_[stars_[k]] = k == 0 ? symbol() : symbolAfter(record_[stars_[0]], stars_.size() - k + values);
        if (k + 1 < stars_.size() + values)
            skipComma();
    }
}

bool BlockReader::atTransposition() const {
    if (!tokens_.at(LeftParen) && !(ampl_ && tokens_.at(LeftBracket)))
        return false;
    if (tokens_.text(tokens_.peek()) != "tr")
        return false;
    // In AMPL it may also be a subscript or an element.
    return !ampl_ || (isOneOf(tokens_.peek(2).kind, RightParen, RightBracket) &&
                      (key_.size() > 1 || tokens_.peek(3).kind == Colon));
}

// transposition ::= "(" "tr" ")", and in AMPL also "[" "tr" "]"
void BlockReader::transposition() {
    const bool isSquare = tokens_.at(LeftBracket);
    tokens_.advance();
    if (!atLiteral("tr"))
        throw Failure(errorAt(tokens_.previous(), Message::tr("in the data of a parameter, '(' can only start '(tr)'"))
                          .note(Message::tr("subscripts go in square brackets, as in [a,b] 5, or stand bare: a b 5")));
    tokens_.advance();
    tokens_.expect(isSquare ? RightBracket : RightParen, isSquare ? "]" : ")");
    transposed_ = true;
}

/// Returns the names, row after row. Only AMPL has more than one row.
std::vector<BlockReader::Item> BlockReader::tableHeading(std::size_t& rows) {
    std::vector<Item> names;
    std::size_t width = 0;
    rows = 0;
    do {
        const Span start = tokens_.span();
        tokens_.accept(Colon);
        for (skipAmplComma(); atSymbol(); skipAmplComma())
            names.push_back(symbol());
        if (++rows == 1)
            width = names.size();
        if (names.size() != rows * width)
            throw Failure(start.through(tokens_.previous()),
                          Message::tr("each row of a table's heading needs as many names as the first, which has %1")
                              .with(width));
    } while (ampl_ && tokens_.at(Colon));
    run_.heading = names.empty() || rows > 1 ? Span() : spanOf(names[0]).through(tokens_.previous());
    if (!acceptAssign())
        throw Failure(tokens_.unexpected(Message::tr("column names separated by spaces, and then ':='")));
    return names;
}

/// The positions that the labels of a row give, and then those that the rows of the heading give.
std::vector<int> BlockReader::tablePositions(std::size_t headingRows) const {
    if (colons_.empty() ? headingRows > stars_.size() : headingRows != colons_.size())
        throw Failure(tokens_.previous(),
                      Message::tr("the heading of this table gives %1 of the subscripts, but there is room for %2")
                          .with(headingRows, colons_.empty() ? stars_.size() : colons_.size()));
    std::vector<int> positions = stars_;
    if (!colons_.empty())
        std::ranges::stable_partition(positions, [&](int at) { return std::ranges::count(colons_, at) == 0; });
    else if (transposed_)
        std::ranges::rotate(positions, positions.begin() + static_cast<std::ptrdiff_t>(headingRows));
    return positions;
}

// matrix ::= [ ":" ] { symbol } ":=" { symbol { symbol } }
void BlockReader::matrix(bool isSet, const std::function<void(const Item&)>& takeCell) {
    if (ampl_ ? stars_.empty() : stars_.size() != 2)
        throw Failure(
            errorAt(
                tokens_.span(),
                Message::tr("a table gives two subscripts, row and column, but %1 are open here").with(stars_.size()))
                .note(stars_.size() > 2 ? Message::tr("fix the others with a slice before the table, such as [a,*,*]")
                                        : Message::tr("a plain list starts with ':=', not with ':'")));
    run_ = {};
    std::size_t headingRows = 0;
    const std::vector<Item> heading = tableHeading(headingRows);
    const std::vector<int> positions = tablePositions(headingRows);
    const std::size_t labels = positions.size() - headingRows;
    const std::size_t width = heading.size() / headingRows;
    for (skipAmplComma(); atSymbol() && labels + width > 0; skipAmplComma()) {
        startRun(labels, width);
        const Item row = labels > 0 ? symbol() : heading[0];
        record_[positions[0]] = row;
        for (std::size_t k = 1; k < labels; ++k) {
            skipAmplComma();
            record_[positions[k]] = symbolAfter(row, labels - k + width);
        }
        for (std::size_t k = 0; k < width; ++k) {
            skipAmplComma();
            const bool startsLine = tokens_.at(Name) && tokens_.startsLine();
            const Span read = spanOf(row).through(tokens_.previous());
            const Item cell = symbolAfter(row, width - k);
            for (std::size_t level = 0; level < headingRows; ++level)
                record_[positions[labels + level]] = heading[level * width + k];
            try {
                takeCell(cell);
            } catch (Failure& failure) {
                if (startsLine)
                    failure.diagnostic.note(
                        isSet ? Message::tr("this row has %1 of its %2 cells").with(k, width)
                              : Message::tr("this row has %1 of its %2 cells; write '.' for a cell without a value")
                                    .with(k, width),
                        read);
                throw;
            }
        }
    }
}

void BlockReader::storeKey() {
    constexpr std::size_t stopInterval = 1 << 14;
    if (probe_ && probe_->tuple == keys_->size()) [[unlikely]]
        throw Failure(spanOf(record_[probe_->item]), Message());
    for (std::size_t k = 0; k < key_.size(); ++k)
        key_[k] = record_[k].value;
    keys_->append(key_.data());
    if (keys_->size() % stopInterval == 0)
        throwIfStopped(stop_);
}

/// Finds a place by reading the block again as far as that tuple.
Locate BlockReader::locator(std::size_t valueColumn) const {
    return [scope = scope_, ampl = ampl_, begin = begin_, dimension = key_.size(), valueColumn](std::size_t tuple,
                                                                                                int component) {
        Diagnostics ignored;
        TokenStream tokens(scope->file, Section::Data, begin, ignored);
        BlockReader reader(scope, tokens, ampl, {});
        const auto item = static_cast<std::size_t>(component);
        reader.probe_ = Probe{tuple, item < dimension ? item : dimension + valueColumn};
        try {
            reader.read();
        } catch (const Failure& found) {
            return found.diagnostic.span;
        }
        return Span{};
    };
}

} // namespace mathprog
