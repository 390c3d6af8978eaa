#pragma once

#include "engine/text/encoding.h"

namespace mathprog {

/// Measures and cuts text in the bytes that glpsol sees: those of the model's own encoding. So columns printed by a
/// model in a legacy code page line up as they do there, although the text is UTF-8 here.
class ByteRuler {
public:
    ByteRuler() = default;
    explicit ByteRuler(std::optional<Encoding> legacy) : legacy_(std::move(legacy)) {}

    const std::optional<Encoding>& legacyEncoding() const { return legacy_; }
    std::size_t length(std::string_view text) const;
    /// `start` must not exceed length().
    std::string cut(std::string_view text, std::size_t start, std::size_t count) const;

private:
    std::optional<std::string> legacyBytes(std::string_view text) const;

    std::optional<Encoding> legacy_;
};

} // namespace mathprog
