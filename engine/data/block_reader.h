#pragma once

#include "engine/data/model_data.h"
#include "engine/data/record_lines.h"
#include "engine/semantics/declaration_index.h"
#include "engine/syntax/token_stream.h"
#include "engine/syntax/tree.h"
#include "engine/values/string_pool.h"

#include <list>

namespace mathprog {

/// What the blocks of one file are read against. Their Locate functions keep it.
struct DataScope {
    const SourceFile& file;
    const Model& model;
    StringPool& strings;
    /// An overlay may give values to a parameter that the model computes.
    bool isOverlay = false;
    DeclarationIndex declarations{model};
};

/// Reads one block of MathProg's data section, or one of AMPL's data statements. A mistake is thrown as a Failure.
/// Its work is spread over block_reader.cpp, set_block.cpp and parameter_block.cpp.
class BlockReader {
public:
    /// Thrown when a block names a declaration with a syntax error, about which enough has been said.
    struct Unreadable {};
    /// Thrown in AMPL at the word `include`.
    struct IncludeMet {};
    struct Ampl {
        /// The cell that stands for "no value". Empty when none does.
        std::string defaultSymbol;
    };

    /// Reads MathProg, straight into `data`.
    BlockReader(std::shared_ptr<const DataScope> scope, TokenStream& tokens, ModelData& data, std::stop_token stop);
    /// Reads either dialect, and keeps what it reads for handOver().
    BlockReader(std::shared_ptr<const DataScope> scope, TokenStream& tokens, std::optional<Ampl> ampl,
                std::stop_token stop);

    /// Starts at the keyword, and ends after the ';'.
    void read();
    /// Gives nothing after a reading that has failed.
    void handOver(DataReceiver& receiver);

    /// Gets each value of a parameter as it is read, with Symbol::none() for a cell that has none.
    using CellWatch = std::function<void(const Declaration& owner, Tuple member, Symbol value, Span place)>;
    void watchCells(CellWatch watch) { watch_ = std::move(watch); }

    /// The gap before a symbol that looks like the start of the next block, and where that block starts.
    struct RunOn {
        Span gap;
        std::uint32_t next = 0;
    };
    const std::optional<RunOn>& runOn() const { return runOn_; }
    /// A comma between two digits, which was perhaps meant as a decimal point.
    const Span& decimalComma() const { return decimalComma_; }
    /// The records that were being read when the block failed or ended.
    const RecordRun& run() const { return run_; }

private:
    struct Item {
        Symbol value;
        std::uint32_t begin;
        std::uint32_t end;
    };
    /// The place that a second reading of the block looks for.
    struct Probe {
        std::size_t tuple;
        std::size_t item;
    };

    /// A column of a tabbing block.
    struct Column {
        const Declaration* owner;
        ParameterData* data;
        Buffer<Symbol> cells;
    };

    bool atSymbol() const { return isDataSymbol(tokens_.kind()); }
    bool atLiteral(std::string_view word) const;
    bool atBlockEnd() const { return tokens_.at(TokenKind::Semicolon) || (ampl_ && tokens_.at(TokenKind::End)); }
    bool acceptAssign() { return tokens_.accept(TokenKind::Assign) || (ampl_ && tokens_.accept(TokenKind::Equal)); }
    bool atTransposition() const;
    bool isNoValue(const Item& cell) const;
    Item symbol();
    Item symbolAfter(const Item& first, std::size_t missing);
    void watchForNextBlock();
    void skipComma();
    /// Where only AMPL allows one.
    void skipAmplComma() {
        if (ampl_)
            skipComma();
    }
    Span spanOf(const Item& item) const { return {&scope_->file, item.begin, item.end}; }
    const Declaration& target(const Item& name, Statement::Kind kind) const;

    void startRecords(int dimension, int valueCount);
    void startRun(std::size_t subscripts, std::size_t values) {
        if (run_.width == 0)
            run_ = {tokens_.current().begin, subscripts + values, subscripts, run_.heading};
    }
    void openAllPositions();
    void slice(const Declaration& owner);
    void fillStars();
    void transposition();
    std::vector<Item> tableHeading(std::size_t& rows);
    std::vector<int> tablePositions(std::size_t headingRows) const;
    void matrix(bool isSet, const std::function<void(const Item&)>& takeCell);
    void storeKey();
    void showCell(const Declaration& owner, Symbol value, const Item& cell);
    Locate locator(std::size_t valueColumn = 0) const;

    void setBlock();
    SetData& startSet(const Declaration& set, std::vector<Symbol> subscripts, Span origin);
    void parameterBlock();
    void tabbingBlock();
    std::vector<Column> tabbingHeading(const Declaration* set, const std::optional<Item>& fallback);
    ParameterData& startParameter(const Declaration& parameter, Span origin);
    void giveDefault(const Declaration& parameter, ParameterData& data, const Item& value);
    Symbol valueFor(const Declaration& parameter, const Item& value) const;

    std::shared_ptr<const DataScope> scope_;
    TokenStream& tokens_;
    std::optional<Ampl> ampl_;
    /// Where this is null, the next two hold what is read.
    ModelData* data_ = nullptr;
    std::optional<std::pair<const Declaration*, SetData>> keptSet_;
    std::list<std::pair<const Declaration*, ParameterData>> keptValues_;
    bool isComplete_ = false;
    std::stop_token stop_;
    std::uint32_t begin_;
    std::optional<Probe> probe_;
    CellWatch watch_;
    std::optional<RunOn> runOn_;
    Span decimalComma_;
    RecordRun run_;

    /// The record being read: its subscripts, then its values.
    std::vector<Item> record_;
    /// The positions that the current slice leaves open.
    std::vector<int> stars_;
    /// Those of them that it marks with ':', for the heading of a table.
    std::vector<int> colons_;
    bool transposed_ = false;
    std::vector<Symbol> key_;
    std::shared_ptr<KeyList> keys_;
};

} // namespace mathprog
