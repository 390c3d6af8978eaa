#include "engine/problem/problem.h"

#include <array>

namespace mathprog {

const Block& Lines::blockOf(std::size_t index) const {
    return *std::partition_point(blocks.begin(), blocks.end(),
                                 [&](const Block& block) { return block.first + block.count <= index; });
}

std::vector<Symbol> Lines::subscripts(std::size_t index) const {
    const Block& block = blockOf(index);
    std::vector<Symbol> tuple(block.indexNames.size());
    if (block.subscripts)
        block.subscripts->get(index - block.first, tuple.data());
    return tuple;
}

std::string Lines::name(std::size_t index) const {
    std::string text;
    appendName(text, index);
    return text;
}

void Lines::appendName(std::string& out, std::size_t index) const {
    const Block& block = blockOf(index);
    const std::size_t start = out.size();
    out += block.name;
    if (!block.subscripts)
        return;
    std::array<Symbol, 16> tuple;
    if (block.indexNames.size() <= tuple.size()) {
        block.subscripts->get(index - block.first, tuple.data());
        appendSubscripts(out, {tuple.data(), block.indexNames.size()});
    } else {
        appendSubscripts(out, subscripts(index));
    }
    cutLongName(out, start);
}

} // namespace mathprog
