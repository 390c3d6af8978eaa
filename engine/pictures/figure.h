#pragma once

#include "engine/pictures/scene.h"

namespace mathprog {

/// Single numbers in large type, side by side.
class FigurePicture final : public Picture {
public:
    struct Entry {
        /// Above the number. It may be empty.
        std::string label;
        std::string number;
        /// Below it, such as "+6.4% from Base".
        std::string remark;
        std::optional<double> value;
    };

    explicit FigurePicture(std::vector<Entry> entries) : entries_(std::move(entries)) {}

    const std::vector<Entry>& entries() const { return entries_; }
    PictureScene scene(const PictureFrame& frame) const override;
    double heightFor(double /*width*/) const override { return 104; }

private:
    std::vector<Entry> entries_;
};

} // namespace mathprog
