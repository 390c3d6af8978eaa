#pragma once

#include "engine/pictures/margins.h"

namespace mathprog {

struct RosterEntry {
    std::size_t row = 0;
    std::size_t column = 0;
    std::string label;
    int colour = 0;
    std::string tip;
    std::optional<std::uint32_t> member;
};

/// A board of coloured labels. Those of one cell share its width.
class RosterPicture final : public Picture {
public:
    RosterPicture(std::vector<std::string> rows, std::vector<std::string> columns, std::vector<RosterEntry> entries);

    PictureScene scene(const PictureFrame& frame) const override;
    double heightFor(double width) const override;

    std::vector<LegendEntry> legend;

private:
    std::vector<std::string> rows_;
    std::vector<std::string> columns_;
    /// By row and column.
    std::vector<RosterEntry> entries_;
};

} // namespace mathprog
