#include "engine/eval/builtins/byte_ruler.h"

#include "engine/text/utf8.h"

namespace mathprog {

std::optional<std::string> ByteRuler::legacyBytes(std::string_view text) const {
    return !legacy_ || isAscii(text) ? std::nullopt : fromUtf8(text, legacy_->name);
}

std::size_t ByteRuler::length(std::string_view text) const {
    const auto bytes = legacyBytes(text);
    return bytes ? bytes->size() : text.size();
}

std::string ByteRuler::cut(std::string_view text, std::size_t start, std::size_t count) const {
    const auto bytes = legacyBytes(text);
    if (!bytes)
        return std::string(text.substr(start, count));
    const std::string part = bytes->substr(start, count);
    return toUtf8(part, legacy_->name).value_or(part);
}

} // namespace mathprog
