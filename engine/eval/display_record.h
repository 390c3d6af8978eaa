#pragma once

#include "engine/system/buffer.h"
#include "engine/text/source_file.h"
#include "engine/values/string_pool.h"

#include <deque>
#include <memory>

namespace mathprog {

/// What one item of a display statement showed, over all the times that the statement was executed.
struct DisplayedItem {
    /// As the model spells it, cut short.
    std::string text;
    /// A heading for each component of a key. A declaration's members are known by their subscripts, and any other
    /// expression by the dummies around it. The elements of a set follow those.
    std::vector<std::string> indexNames;
    /// A set has keys but no values.
    bool isSet = false;
    /// A member can be displayed more than once, always with the same value.
    bool mayRepeat = false;
    /// There was more than a record takes.
    bool isCut = false;

    std::size_t count = 0;
    /// One key after another.
    Buffer<Symbol> keys;
    Buffer<Symbol> values;
};

struct DisplayedStatement {
    Span span;
    std::deque<DisplayedItem> items;
};

/// The text of one execution of a display statement. The offsets count all bytes that the translator has given to
/// TranslatorListener::output(), whatever their stream.
struct DisplayBlock {
    std::size_t begin = 0;
    std::size_t end = 0;
    /// Its place in DisplayRecord::statements.
    std::size_t statement = 0;
};

/// What a run's display statements showed, as symbols and not as text.
struct DisplayRecord {
    /// In the order of the model.
    std::deque<DisplayedStatement> statements;
    /// In the order of the output.
    Buffer<DisplayBlock> blocks;
    /// How many more bytes of keys, values and blocks it takes.
    std::size_t room = 400'000'000;

    /// These keep its symbols and spans alive.
    std::shared_ptr<const StringPool> strings;
    std::shared_ptr<const Sources> sources;

    /// Uses up that much room, or all if there is less, and returns whether there was enough.
    bool take(std::size_t bytes) {
        const bool fits = bytes <= room;
        room = fits ? room - bytes : 0;
        return fits;
    }
};

} // namespace mathprog
