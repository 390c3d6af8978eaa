#pragma once

#include "engine/study/kept/packed_parts.h"

#include <nlohmann/json.hpp>

namespace mathprog {

using KeptJson = nlohmann::json;

inline std::string keptText(const KeptJson& json) {
    return json.dump(-1, ' ', false, KeptJson::error_handler_t::replace);
}

/// Gives `read` the JSON of a text, and throws DamagedRun where that is not what it expects.
template <class Read>
auto readKept(std::string_view text, const Read& read) {
    constexpr int deepest = 16;
    try {
        return read(KeptJson::parse(text, [](int depth, KeptJson::parse_event_t, const KeptJson&) {
            requireSound(depth <= deepest);
            return true;
        }));
    } catch (const KeptJson::exception&) {
        throw DamagedRun();
    }
}

template <class Enum>
Enum keptChoice(const KeptJson& json, Enum last) {
    requireSound(json.is_number_unsigned() && json.get<std::uint64_t>() <= static_cast<std::uint64_t>(last));
    return static_cast<Enum>(json.get<std::uint64_t>());
}

inline std::size_t keptCount(const KeptJson& json) {
    requireSound(json.is_number_unsigned() && json.get<std::uint64_t>() <= UINT32_MAX);
    return json.get<std::size_t>();
}

} // namespace mathprog
