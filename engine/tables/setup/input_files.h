#pragma once

#include "engine/tables/connection.h"

#include <filesystem>
#include <span>

namespace mathprog {

class SourceFile;

/// The value of one of a model's expressions, or nothing when it cannot be told.
using ComputeText = std::function<std::string(std::string_view expression)>;

/// The files that a model's IN tables name, each once, whether they exist or not. Relative names start in `folder`.
/// Without `compute`, those whose names the model computes are left out.
std::vector<std::filesystem::path> inputTableFiles(const SourceFile& model, const std::filesystem::path& folder,
                                                   std::span<const Connection> connections = {},
                                                   const ComputeText& compute = {});

} // namespace mathprog
