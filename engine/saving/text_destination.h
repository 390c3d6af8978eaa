#pragma once

#include "engine/saving/saving_plan.h"

namespace mathprog {

/// The number of the destination for a text, which is added if it is new. Edits can be added in any order.
std::size_t textDestination(std::vector<Destination>& destinations, const std::string& name,
                            const std::filesystem::path& path, std::string_view text);

/// Sorts the edits of a text, and gives it its `write`. Without an encoding, that of the file is detected.
void finishText(Destination& destination, const std::optional<Encoding>& encoding = {});

Failure changedMeanwhile(const std::string& name);

} // namespace mathprog
