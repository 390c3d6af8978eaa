#pragma once

#include <string>
#include <string_view>

namespace mathprog::marking {

/// A file in memory. Its name has '/' between folders.
struct NamedFile {
    std::string name;
    std::string bytes;
    /// It is listed, but was not read: it is too large or damaged, or of a kind that no model needs.
    bool isUnread = false;
};

enum class FileRole { Model, Data, Table, Archive, PlainText, Other };

/// By the ending of the name, in any case.
FileRole roleOfFile(std::string_view name);

/// Without its folders.
std::string lastPartOf(std::string_view name);
/// Without its folders and its ending.
std::string stemOf(std::string_view name);

} // namespace mathprog::marking
