#include "engine/text/password_mask.h"

#include <algorithm>

namespace mathprog {
namespace {

/// Whether the text before an equals sign ends with a key such as PWD.
bool endsWithPasswordKey(std::string_view text) {
    text = text.substr(0, text.find_last_not_of(' ') + 1);
    const auto endsWith = [text](std::string_view key) {
        return text.size() >= key.size() && std::equal(key.rbegin(), key.rend(), text.rbegin(),
                                                       [](char small, char c) { return small == (c | 0x20); });
    };
    return endsWith("pwd") || endsWith("password");
}

} // namespace

std::string withPasswordsMasked(std::string_view line) {
    std::string masked(line);
    char quote = 0;
    bool secret = false;
    bool braced = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char c = line[at];
        const bool doubled = at + 1 < line.size() && line[at + 1] == c;
        if (quote == 0) {
            quote = c == '\'' || c == '"' ? c : '\0';
        } else if (doubled && (c == quote || (braced && c == '}'))) {
            if (secret)
                masked[at] = masked[at + 1] = '*';
            ++at;
        } else if (c == quote) {
            quote = 0;
            secret = braced = false;
        } else if (secret) {
            braced = c == '{' ? braced || line[at - 1] == '=' : braced && c != '}';
            secret = braced || c != ';';
            masked[at] = secret ? '*' : c;
        } else {
            secret = c == '=' && endsWithPasswordKey(line.substr(0, at));
        }
    }
    return masked;
}

} // namespace mathprog
