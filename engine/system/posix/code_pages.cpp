#include "engine/system/code_pages.h"

#include <algorithm>
#include <cerrno>
#include <memory>

#include <iconv.h>

namespace mathprog {

std::optional<std::string> recode(std::string_view input, const char* from, const char* to, SkipRefused skip) {
    constexpr std::size_t pieceSize = 1 << 16;
    iconv_t opened = iconv_open(to, from);
    if (opened == reinterpret_cast<iconv_t>(-1))
        return std::nullopt;
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string output;
    std::string piece(std::min(pieceSize, input.size() * 4 + 16), '\0');
    while (!input.empty()) {
        char* in = const_cast<char*>(input.data());
        std::size_t inLeft = input.size();
        char* out = piece.data();
        std::size_t outLeft = piece.size();
        const bool refused = iconv(opened, &in, &inLeft, &out, &outLeft) == std::size_t(-1) && errno != E2BIG;
        output.append(piece.data(), out);
        input.remove_prefix(input.size() - inLeft);
        if (refused) {
            const std::size_t taken = skip(input, output);
            if (taken == 0)
                return std::nullopt;
            input.remove_prefix(taken);
        }
    }
    return output;
}

} // namespace mathprog
