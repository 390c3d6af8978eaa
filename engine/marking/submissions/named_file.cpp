#include "engine/marking/submissions/named_file.h"

#include "engine/system/one_of.h"
#include "engine/text/words.h"

namespace mathprog::marking {

FileRole roleOfFile(std::string_view name) {
    const std::string ending = lowerCase(lastPartOf(name).substr(stemOf(name).size()));
    if (isOneOf(ending, ".mod", ".model", ".gmpl", ".mathprog", ".lp", ".mps"))
        return FileRole::Model;
    if (isOneOf(ending, ".dat", ".data"))
        return FileRole::Data;
    if (isOneOf(ending, ".csv", ".tsv", ".xlsx", ".dbf", ".db", ".sqlite", ".sqlite3"))
        return FileRole::Table;
    if (ending == ".zip")
        return FileRole::Archive;
    return ending == ".txt" ? FileRole::PlainText : FileRole::Other;
}

std::string lastPartOf(std::string_view name) {
    return std::string(name.substr(name.rfind('/') + 1));
}

std::string stemOf(std::string_view name) {
    const std::string last = lastPartOf(name);
    return last.substr(0, last.rfind('.'));
}

} // namespace mathprog::marking
