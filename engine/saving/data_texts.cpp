#include "engine/saving/data_texts.h"

#include "engine/data/block_reader.h"
#include "engine/data/override_text.h"
#include "engine/saving/text_destination.h"
#include "engine/text/input_file.h"
#include "engine/text/number_text.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

using ChangeEntry = ParameterChanges::Entry;

/// What new records must know of a block.
struct BlockForm {
    explicit BlockForm(const Span& block) {
        const std::string_view text = block.file->text();
        Lexer lexer(text, Section::Data, block.begin);
        std::vector<Token> head;
        for (Token token = nextSignificant(lexer); token.end < block.end; token = nextSignificant(lexer)) {
            if (!hasAssign)
                head.push_back(token);
            hasAssign |= token.kind == TokenKind::Assign;
            isPlainList &= !isOneOf(token.kind, TokenKind::Colon, TokenKind::LeftBracket, TokenKind::LeftParen);
            lastEnd = token.end;
        }
        const auto wordOf = [&](const Token& token) { return text.substr(token.begin, token.end - token.begin); };
        if (head.size() < 2 || (head[1].kind != TokenKind::Colon && wordOf(head[1]) != "default"))
            return;
        givesSet = std::ranges::count(head, TokenKind::Colon, &Token::kind) > 1;
        for (const Token& token : head) {
            if (token.kind == TokenKind::Colon)
                columns.clear();
            else if (isDataSymbol(token.kind))
                columns.push_back(token.kind == TokenKind::String ? stringValue(wordOf(token))
                                                                  : std::string(wordOf(token)));
        }
    }

    /// The parameters of a tabbing block.
    std::vector<std::string> columns;
    bool givesSet = false;
    bool hasAssign = false;
    bool isPlainList = true;
    /// Of the token before the semicolon.
    std::size_t lastEnd = 0;
};

std::size_t lineStartAt(std::string_view text, std::size_t offset) {
    return offset == 0 ? 0 : text.rfind('\n', offset - 1) + 1;
}

std::string labelsOf(Tuple member, std::string_view separator) {
    std::vector<std::string> labels;
    labels.reserve(member.size());
    for (const Symbol label : member)
        labels.push_back(exactValueText(label));
    return joined(labels, separator);
}

/// A text keeps the kind of quotes that it had.
std::string tokenFor(const ChangeEntry& entry, std::string_view old) {
    if (!old.starts_with('\'') && !old.starts_with('"'))
        return entry.change.after;
    // The quotes may be all that sets it apart from its neighbours.
    return entry.wanted.value.isString() ? enclosed(entry.wanted.value.string(), old.front())
                                         : ' ' + entry.change.after + ' ';
}

bool isLiteral(const Expr* expr) {
    if (expr && !expr->parenthesised && isOneOf(expr->op, Op::Minus, Op::Plus))
        expr = expr->operands[0];
    return expr && !expr->parenthesised && isOneOf(expr->op, Op::Number, Op::String);
}

} // namespace

DataTexts::DataTexts(const RunRequest& request, const Model& model, std::vector<Destination>& destinations,
                     std::stop_token stop)
    : request_(request), model_(model), destinations_(destinations), stop_(std::move(stop)) {}

const DataTexts::Outline& DataTexts::outlineOf(const SourceFile& file) {
    const auto [known, isNew] = outlines_.try_emplace(&file);
    Outline& outline = known->second;
    if (!isNew)
        return outline;
    const std::string_view text = file.text();
    Lexer lexer(text, Section::Data, &file == model_.file ? model_.dataSection.value_or(text.size()) : 0);
    Token token = nextSignificant(lexer);
    for (; token.kind != TokenKind::End && text.substr(token.begin, token.end - token.begin) != "end";
         token = nextSignificant(lexer)) {
        throwIfStopped(stop_);
        const std::uint32_t begin = token.begin;
        while (!isOneOf(token.kind, TokenKind::Semicolon, TokenKind::End))
            token = nextSignificant(lexer);
        outline.blocks.push_back({&file, begin, token.end});
    }
    outline.end = token.kind == TokenKind::End ? text.size() : token.begin;
    return outline;
}

std::size_t DataTexts::destinationOf(const SourceFile& file) {
    const auto [known, isNew] = numbers_.try_emplace(&file);
    if (isNew)
        known->second =
            textDestination(destinations_, file.name(), request_.translator.baseFolder / file.name(), file.text());
    return known->second;
}

void DataTexts::changeBlock(const Span& name, ParameterChanges& changes, bool adds) {
    const SourceFile& file = *name.file;
    const std::vector<Span>& blocks = outlineOf(file).blocks;
    const auto whole = std::ranges::upper_bound(blocks, name.begin, {}, &Span::end);
    if (whole == blocks.end())
        return;
    BlockChanges& block = blocks_[{&file, whole->begin}];
    block.whole = *whole;
    block.starts = block.ends = {};

    StringPool strings;
    Diagnostics ignored;
    TokenStream tokens(file, Section::Data, whole->begin, ignored);
    BlockReader reader(std::make_shared<DataScope>(DataScope{file, model_, strings}), tokens, std::nullopt, stop_);
    std::size_t counted = lineStartAt(file.text(), whole->begin);
    std::size_t column = 0;
    const auto columnAt = [&](std::size_t offset) {
        const std::string_view passed = std::string_view(file.text()).substr(counted, offset - counted);
        const std::size_t line = passed.rfind('\n') + 1;
        counted = offset;
        return column = (line == 0 ? column : 0) + characterCount(passed.substr(line));
    };
    // A member can have a '.' in one place and its value in another.
    std::vector<std::pair<ChangeEntry*, Cell>> dots;
    const auto change = [&](ChangeEntry& entry, Cell cell, Symbol old) {
        if (entry.isSettled || !entry.differsFrom(old))
            return;
        if (entry.wanted.value.isString() && entry.wanted.value.string() == ".")
            return entry.refuse(Message::tr("in a data block, '.' means \"no value\""));
        cell.text = tokenFor(entry, cell.span.text());
        entry.saveTo(destinationOf(file), placeInText(cell.span));
        block.cells.push_back(std::move(cell));
    };
    reader.watchCells([&](const Declaration& owner, Tuple member, Symbol value, Span span) {
        const Cell cell{span, {}, columnAt(span.begin), columnAt(span.end)};
        ++block.starts[cell.column];
        ++block.ends[cell.endColumn];
        ChangeEntry* const entry = &owner == &changes.declaration() ? changes.find(member) : nullptr;
        if (entry && !value.isNone())
            change(*entry, cell, value);
        else if (entry && adds)
            dots.emplace_back(entry, cell);
    });
    reader.read();
    for (const auto& [entry, cell] : dots)
        change(*entry, cell, Symbol::none());
    if (!adds)
        return;
    if (BlockForm(*whole).givesSet)
        return changes.refuseRest(Message::tr("its block has no row for it, and a new row would change a set"));
    const Message place = Message::tr("%1, as a new entry").with(placeInText({&file, whole->end - 1, whole->end}));
    for (ChangeEntry* entry : changes.withoutPlace()) {
        const std::vector<Symbol>& member = entry->wanted.subscripts;
        const auto [number, isNew] = block.recordNumbers.try_emplace(labelsOf(member, ","), block.records.size());
        if (isNew)
            block.records.push_back({member, {}});
        block.records[number->second].second[entry->change.parameter] = entry->change.after;
        entry->saveTo(destinationOf(file), place);
    }
}

void DataTexts::changeAmplNumber(const Span& place, ChangeEntry& entry) {
    const std::optional<double> old = parseNumber(place.text());
    const std::string_view text = place.file->text();
    Lexer lexer(text, Section::Data, text.rfind(';', place.begin) + 1);
    const Token keyword = nextSignificant(lexer);
    if (!old || text.substr(keyword.begin, keyword.end - keyword.begin) != "param" || !entry.differsFrom(Symbol(*old)))
        return;
    editsOf(*place.file).push_back({place.begin, place.end, entry.change.after});
    entry.saveTo(destinationOf(*place.file), placeInText(place));
}

void DataTexts::changeOrAddDeclared(ParameterChanges& changes) {
    const Declaration& parameter = changes.declaration();
    // A default is the model's own, so it gives way to data wherever there can be any.
    const bool hasData = !request_.data.empty() || model_.dataSection;
    const Expr* const formula = parameter.assigned ? parameter.assigned : parameter.fallback;
    if (!parameter.assigned && (hasData || parameter.domain || !isLiteral(formula)))
        return addBlock(changes);
    if (!isLiteral(formula))
        return changes.refuseRest(Message::tr("a formula in the model gives its value"));
    if (parameter.domain && !changes.givesAllTheSameValue())
        return changes.refuseRest(Message::tr("the model gives all its members one value"));
    const std::vector<ChangeEntry*> entries = changes.withoutPlace();
    if (entries.empty())
        return;
    // The model's language has no bare texts.
    const Symbol value = entries.front()->wanted.value;
    const char quote = formula->span.text().starts_with('"') ? '"' : '\'';
    editsOf(*formula->span.file)
        .push_back({formula->span.begin, formula->span.end,
                    value.isString() ? enclosed(value.string(), quote) : exactValueText(value)});
    for (ChangeEntry* entry : entries)
        entry->saveTo(destinationOf(*formula->span.file), placeInText(formula->span));
}

void DataTexts::addBlock(ParameterChanges& changes) {
    const std::vector<ChangeEntry*> entries = changes.withoutPlace();
    if (entries.empty())
        return;
    if (!request_.data.empty() && !lastFile_) {
        const RunInput& last = request_.data.back();
        lastFile_.emplace(last.path, last.content ? last.content->text
                                                  : readText(request_.translator.baseFolder / last.path).text);
    }
    const SourceFile& file = lastFile_ ? *lastFile_ : *model_.file;
    const Message place =
        Message::tr("%1, in a new block").with(std::filesystem::path(file.name()).filename().string());
    newBlocks_.append("param ").append(changes.declaration().name.text()).append(" :=");
    for (ChangeEntry* entry : entries) {
        newBlocks_.append(changes.declaration().domain ? "\n    " : "").append(labelsOf(entry->wanted.subscripts, " "));
        newBlocks_.append(" ").append(entry->change.after);
        entry->saveTo(destinationOf(file), place);
    }
    newBlocks_ += ";\n";
}

void DataTexts::editCells(BlockChanges& block) {
    const std::string_view text = block.whole.file->text();
    std::ranges::sort(block.cells, {}, [](const Cell& cell) { return cell.span.begin; });
    std::vector<TextEdit>& edits = editsOf(*block.whole.file);
    // What the line has grown by so far, which later blanks make up for.
    std::ptrdiff_t shift = 0;
    std::size_t taken = 0;
    for (const Cell& cell : block.cells) {
        if (text.substr(taken, cell.span.begin - taken).find('\n') != std::string_view::npos)
            shift = 0;
        const std::size_t gap = text.find_last_not_of(' ', cell.span.begin - 1) + 1;
        const auto before = static_cast<std::ptrdiff_t>(cell.span.begin - std::max(gap, taken));
        const std::size_t next = text.find_first_not_of(' ', cell.span.end);
        const auto after = static_cast<std::ptrdiff_t>(next - cell.span.end);
        const std::size_t starts = block.starts[cell.column];
        const std::size_t ends = block.ends[cell.endColumn];
        const bool isRightAligned = ends > starts || (ends == starts && before > 1);
        shift += static_cast<std::ptrdiff_t>(characterCount(cell.text) - (cell.endColumn - cell.column));
        TextEdit edit{cell.span.begin, cell.span.end, cell.text};
        if (ends > 1 && isRightAligned && before > 0) {
            const std::ptrdiff_t blanks = std::max<std::ptrdiff_t>(before - shift, 1);
            shift += blanks - before;
            edit.begin -= before;
            edit.text.insert(0, blanks, ' ');
        } else if (starts > 1 && after > 0 && text[next] != '\n' && text[next] != ';') {
            const std::ptrdiff_t blanks = std::max<std::ptrdiff_t>(after - shift, 1);
            shift += blanks - after;
            edit.end = next;
            edit.text.append(blanks, ' ');
        }
        taken = edit.end;
        edits.push_back(std::move(edit));
    }
}

void DataTexts::addRecords(const BlockChanges& block) {
    const std::string_view text = block.whole.file->text();
    const BlockForm form(block.whole);
    const std::size_t lastLine = lineStartAt(text, form.lastEnd);
    const std::string indent =
        lastLine <= block.whole.begin
            ? "    "
            : std::string(text.substr(lastLine, text.find_first_not_of(" \t", lastLine) - lastLine));
    std::string added;
    for (const auto& [member, values] : block.records) {
        if (!member.empty() && (form.isPlainList || !form.columns.empty()))
            added.append("\n").append(indent).append(labelsOf(member, " "));
        else if (!member.empty())
            added.append("\n").append(indent).append("[").append(labelsOf(member, ",")).append("]");
        if (form.columns.empty())
            added.append(" ").append(values.begin()->second);
        for (const std::string& column : form.columns)
            added.append(" ").append(values.contains(column) ? values.at(column) : ".");
    }
    std::vector<TextEdit>& edits = editsOf(*block.whole.file);
    if (!form.hasAssign)
        edits.push_back({form.lastEnd, form.lastEnd, " :="});
    // A remark stays with its record, and a semicolon on a line of its own stays there.
    const std::size_t semicolonLine = lineStartAt(text, block.whole.end - 1);
    const bool standsAlone = added.starts_with('\n') && semicolonLine > form.lastEnd &&
                             trimmed(text.substr(semicolonLine, block.whole.end - semicolonLine)) == ";";
    const std::size_t at = standsAlone ? semicolonLine - 1 : form.lastEnd;
    edits.push_back({at, at, std::move(added)});
}

void DataTexts::addNewBlocks() {
    const SourceFile& file = lastFile_ ? *lastFile_ : *model_.file;
    const std::string_view text = file.text();
    std::size_t at = outlineOf(file).end;
    if (!lastFile_ && !model_.dataSection) {
        Lexer lexer(text, Section::Model, model_.statements.back()->span.end);
        const Token end = nextSignificant(lexer);
        at = end.kind == TokenKind::End ? text.size() : end.begin;
        newBlocks_.insert(0, "data;\n");
    }
    const std::string_view above = text.substr(0, at);
    const char* gap = above.empty() || above.ends_with("\n\n") ? "" : above.ends_with('\n') ? "\n" : "\n\n";
    editsOf(file).push_back({at, at, gap + newBlocks_ + (at < text.size() ? "\n" : "")});
}

void DataTexts::finish() {
    for (auto& [start, block] : blocks_) {
        if (!block.cells.empty())
            editCells(block);
        if (!block.records.empty())
            addRecords(block);
    }
    if (!newBlocks_.empty())
        addNewBlocks();
    for (const auto& [file, number] : numbers_)
        finishText(destinations_[number]);
}

} // namespace mathprog
