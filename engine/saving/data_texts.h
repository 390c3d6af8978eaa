#pragma once

#include "engine/saving/parameter_changes.h"

#include <map>

namespace mathprog {

/// Plans the changes to a MathProg model, its data files and its overlays. All else in them keeps its bytes, but for
/// the blanks that keep a column aligned.
class DataTexts {
public:
    DataTexts(const RunRequest& request, const Model& model, std::vector<Destination>& destinations,
              std::stop_token stop);

    /// Changes the values that a block has, and with `adds` also its '.' cells and the members that it lacks.
    /// `name` is the parameter's name in the block.
    void changeBlock(const Span& name, ParameterChanges& changes, bool adds);
    /// For a parameter that has no data: changes a number in its declaration, or gives it a block.
    void changeOrAddDeclared(ParameterChanges& changes);
    /// Changes a number in one of AMPL's data statements. It leaves any other place, such as a `let`, alone.
    void changeAmplNumber(const Span& place, ParameterChanges::Entry& entry);
    void finish();

private:
    /// The blocks of a data section, each from its keyword to its semicolon, and where a new one can go.
    struct Outline {
        std::vector<Span> blocks;
        std::size_t end = 0;
    };
    struct Cell {
        Span span;
        std::string text;
        /// Of its first character, and just after its last.
        std::size_t column = 0;
        std::size_t endColumn = 0;
    };
    /// Several parameters can share a block, so its edits are made last.
    struct BlockChanges {
        Span whole;
        std::vector<Cell> cells;
        /// How many of the block's values start and end in each column of the text.
        std::map<std::size_t, std::size_t> starts;
        std::map<std::size_t, std::size_t> ends;
        /// The subscripts of each new record, with its value for each parameter.
        std::vector<std::pair<std::vector<Symbol>, std::map<std::string, std::string>>> records;
        std::map<std::string, std::size_t> recordNumbers;
    };

    const Outline& outlineOf(const SourceFile& file);
    std::size_t destinationOf(const SourceFile& file);
    void addBlock(ParameterChanges& changes);
    void editCells(BlockChanges& block);
    void addRecords(const BlockChanges& block);
    void addNewBlocks();
    std::vector<TextEdit>& editsOf(const SourceFile& file) { return destinations_[destinationOf(file)].text->edits; }

    const RunRequest& request_;
    const Model& model_;
    std::vector<Destination>& destinations_;
    std::stop_token stop_;
    std::map<const SourceFile*, Outline> outlines_;
    std::map<const SourceFile*, std::size_t> numbers_;
    std::map<std::pair<const SourceFile*, std::uint32_t>, BlockChanges> blocks_;
    /// The last data file, if new blocks go there.
    std::optional<SourceFile> lastFile_;
    std::string newBlocks_;
};

} // namespace mathprog
