#pragma once

#include "engine/pictures/scene.h"

#include <memory>

namespace mathprog {

/// Several pictures of one size, each below its own title.
class SideBySide final : public Picture {
public:
    explicit SideBySide(std::vector<std::shared_ptr<const Picture>> parts) : parts_(std::move(parts)) {}

    PictureScene scene(const PictureFrame& frame) const override;
    double heightFor(double width) const override;

private:
    std::vector<std::shared_ptr<const Picture>> parts_;
};

} // namespace mathprog
