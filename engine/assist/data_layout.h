#pragma once

#include <string>
#include <string_view>

namespace mathprog {

/// Lines up the columns of the data blocks in a text. It changes white space only, and leaves blocks of one line and
/// the insides of comments as they are.
std::string alignData(std::string_view text);

} // namespace mathprog
