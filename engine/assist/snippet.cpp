#include "engine/assist/snippet.h"

#include <utility>

namespace mathprog {

Snippet makeSnippet(std::string_view pattern) {
    Snippet snippet;
    bool inField = false;
    for (const char c : pattern) {
        if (c != '`')
            snippet.text += c;
        else if (std::exchange(inField, !inField))
            snippet.fields.back().end = snippet.text.size();
        else
            snippet.fields.push_back({snippet.text.size(), snippet.text.size()});
    }
    return snippet;
}

} // namespace mathprog
