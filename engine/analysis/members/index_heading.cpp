#include "engine/analysis/members/index_heading.h"

#include "engine/text/words.h"

namespace mathprog {

Cell readableHeading(Cell heading) {
    constexpr std::string_view stem = "index";
    const auto* name = std::get_if<std::string>(&heading);
    if (!name || !name->starts_with(stem))
        return heading;
    if (*name == stem)
        return Message::tr("Subscript");
    if (const auto number = parseCount(std::string_view(*name).substr(stem.size())))
        return Message::tr("Subscript %1").with(*number);
    return heading;
}

} // namespace mathprog
