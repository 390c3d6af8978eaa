#include "engine/pictures/figure.h"

#include "engine/pictures/margins.h"

namespace mathprog {

PictureScene FigurePicture::scene(const PictureFrame& frame) const {
    constexpr double largest = 25;
    constexpr double widest = 220;
    PictureScene scene;
    const Region2d room = drawMargins(scene, frame, caption);
    const double share = room.width() / static_cast<double>(std::max<std::size_t>(entries_.size(), 1));
    const double width = entries_.size() > 1 ? std::min(share, widest) : share;
    double size = largest;
    for (const Entry& entry : entries_)
        size = std::min(size, largest * (width - 8) / frame.measure(entry.number, largest, true));
    double left = room.left;
    for (const Entry& entry : entries_) {
        double top = room.top - 6;
        const auto write = [&](std::string text, Tint tint, double fontSize) -> SceneMark& {
            top += fontSize + 4;
            return scene.words({left, top - (fontSize + 4) / 2}, std::move(text), SceneMark::Anchor::Start, tint,
                               fontSize);
        };
        if (!entry.label.empty())
            write(fitted(entry.label, width - 8, frame), mutedTint, labelSize);
        write(entry.number, textTint, std::max(size, 6.0)).isBold = true;
        if (!entry.remark.empty())
            write(fitted(entry.remark, width - 8, frame), mutedTint, labelSize);
        scene.description += ' ' + entry.label + ' ' + entry.number;
        left += width;
    }
    return scene;
}

} // namespace mathprog
