#pragma once

#include "engine/text/encoding.h"
#include "engine/text/source_file.h"

#include <filesystem>

namespace mathprog {

/// All of a file, unpacked when its name ends in ".gz". Throws a Failure at `where`, the place that named the file.
std::string readBytes(const std::filesystem::path& path, Span where = {});

/// Throws a Failure also when the file holds no text.
DecodedText readText(const std::filesystem::path& path, Span where = {});

} // namespace mathprog
