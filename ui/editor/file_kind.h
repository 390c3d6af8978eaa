#pragma once

#include <QString>

#include <optional>
#include <string_view>

namespace mathprog::ui {

/// A Table is a file that a table statement reads, open as plain text.
enum class FileKind { Model, Data, Table };

/// Knows the usual endings, such as .mod and .dat.
std::optional<FileKind> kindByName(const QString& path);

/// Judges by the start of a text. Returns nothing when that is not MathProg.
std::optional<FileKind> kindByText(std::string_view text);

} // namespace mathprog::ui
