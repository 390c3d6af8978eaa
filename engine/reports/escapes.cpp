#include "engine/reports/escapes.h"

#include "engine/text/utf8.h"

namespace mathprog {
namespace {

/// `escape` appends what stands for an ASCII character.
template <class Escape>
void appendEscaped(std::string& out, std::string_view text, Escape escape) {
    while (!text.empty()) {
        int size = 1;
        if ((text.front() & 0x80) == 0)
            escape(text.front());
        else if (const Character found = firstCharacter(text); found.size == 0)
            out += "\uFFFD";
        else
            out += text.substr(0, size = found.size);
        text.remove_prefix(size);
    }
}

} // namespace

void appendJsonString(std::string& out, std::string_view text) {
    constexpr std::string_view digits = "0123456789abcdef";
    out += '"';
    appendEscaped(out, text, [&](char c) {
        if (c == '"' || c == '\\')
            out += {'\\', c};
        else if (c < ' ' || c == '<')
            out += {'\\', 'u', '0', '0', digits[c >> 4], digits[c & 15]};
        else
            out += c;
    });
    out += '"';
}

void appendMarkup(std::string& out, std::string_view text) {
    appendEscaped(out, text, [&](char c) {
        switch (c) {
        case '&': out += "&amp;"; break;
        case '<': out += "&lt;"; break;
        case '>': out += "&gt;"; break;
        case '"': out += "&quot;"; break;
        default:
            if (c >= ' ' || c == '\t' || c == '\n')
                out += c;
            else
                out += "\uFFFD";
        }
    });
}

std::string markup(std::string_view text) {
    std::string out;
    appendMarkup(out, text);
    return out;
}

} // namespace mathprog
