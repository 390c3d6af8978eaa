#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mathprog {

/// Text to insert, with the places that the user fills in.
struct Snippet {
    struct Field {
        std::size_t begin;
        std::size_t end;
    };

    std::string text;
    std::vector<Field> fields;
};

/// Reads a pattern in which each field stands between two backticks.
Snippet makeSnippet(std::string_view pattern);

} // namespace mathprog
