#include "engine/problem/mps_layout.h"

#include <algorithm>

namespace mathprog {
namespace {

/// Columns count from 1.
bool isBlank(std::string_view record, std::size_t first, std::size_t last) {
    return record.size() < first ||
           record.substr(first - 1, last - first + 1).find_first_not_of(' ') == std::string_view::npos;
}

bool fitsFields(std::string_view record, bool inRows) {
    // A dollar sign at the start of the third or fifth field opens a comment.
    for (const std::size_t at : {14, 39})
        if (at < record.size() && record[at] == '$')
            record = record.substr(0, at);
    if (isBlank(record, 1, record.size()))
        return true;
    return record.find('\t') == std::string_view::npos && isBlank(record, 4, 4) && isBlank(record, 13, 14) &&
           isBlank(record, 23, 24) && isBlank(record, 37, 39) && isBlank(record, 48, 49) && isBlank(record, 62, 71) &&
           isBlank(record, 15, 22) == inRows;
}

} // namespace

bool hasFixedMpsLayout(std::string_view text) {
    bool inRows = false;
    while (!text.empty() && !text.starts_with("ENDATA")) {
        const std::string_view record = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(record.size() + 1, text.size()));
        if (record.empty() || record.starts_with('*'))
            continue;
        if (record.starts_with("NAME")) {
            if (!isBlank(record, 5, 14) || !isBlank(record, 23, 24))
                return false;
        } else if (record[0] != ' ' && record[0] != '\t') {
            inRows = record.starts_with("ROWS");
        } else if (!fitsFields(record, inRows)) {
            return false;
        }
    }
    return true;
}

} // namespace mathprog
