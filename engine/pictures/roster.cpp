#include "engine/pictures/roster.h"

#include <cmath>

namespace mathprog {
namespace {

std::pair<std::size_t, std::size_t> cellOfEntry(const RosterEntry& entry) {
    return {entry.row, entry.column};
}

} // namespace

RosterPicture::RosterPicture(std::vector<std::string> rows, std::vector<std::string> columns,
                             std::vector<RosterEntry> entries)
    : rows_(std::move(rows)), columns_(std::move(columns)), entries_(std::move(entries)) {
    std::ranges::stable_sort(entries_, {}, cellOfEntry);
}

double RosterPicture::heightFor(double width) const {
    return std::min(85 + 30 * static_cast<double>(rows_.size()), width * 1.2);
}

PictureScene RosterPicture::scene(const PictureFrame& frame) const {
    using Anchor = SceneMark::Anchor;
    constexpr double tallest = 44;
    std::vector<std::string> labels;
    std::ranges::transform(legend, std::back_inserter(labels), &LegendEntry::label);
    const double needed = widestOf(labels, frame) + 8;
    const double left = std::min(widestOf(rows_, frame), frame.width / 4);
    const auto columns = static_cast<double>(columns_.size());
    const auto rows = static_cast<double>(rows_.size());
    // Where each cell has room for its one label, a legend would only repeat them.
    const bool isPlain = (frame.width - left - 24) / columns >= needed && (frame.height - 70) / rows >= 15 &&
                         std::ranges::adjacent_find(entries_, {}, cellOfEntry) == entries_.end();
    PictureScene scene;
    Region2d room = drawMargins(scene, frame, caption, isPlain ? std::vector<LegendEntry>() : legend);
    room.left += left + 10;
    room.top += labelHeight;
    const double tall = std::clamp(room.height() / rows, 0.1, tallest);
    const double widest = widestOf(columns_, frame) + 8;
    const double wide =
        std::clamp(room.width() / columns, 0.1, std::max({tall, needed * (isPlain ? 1.5 : 4), widest * 1.3}));
    const auto placeOf = [&](std::size_t row, std::size_t column) {
        const Point2d corner{room.left + static_cast<double>(column) * wide,
                             room.top + static_cast<double>(row) * tall};
        const double seam = std::min(wide, tall) > 8 ? 1 : 0;
        return Region2d{corner.x + seam, corner.y + seam, corner.x + wide - seam, corner.y + tall - seam};
    };
    const auto columnStep = static_cast<std::size_t>(std::ceil(std::min(widest, 50.0) / wide));
    for (std::size_t column = 0; column < columns_.size(); column += columnStep)
        scene.words({placeOf(0, column).centre().x, room.top - 9},
                    fitted(columns_[column], wide * static_cast<double>(columnStep) - 3, frame), Anchor::Middle);
    const auto rowStep = static_cast<std::size_t>(std::ceil(13 / tall));
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        const Region2d first = placeOf(row, 0);
        scene.box({first.left, first.top, placeOf(row, columns_.size() - 1).right, first.bottom}, {Tint::Tone::Shade},
                  3);
        if (row % rowStep == 0)
            scene.words({room.left - 8, first.centre().y}, fitted(rows_[row], left, frame), Anchor::End);
    }
    for (auto entry = entries_.begin(); entry != entries_.end();) {
        const auto end = std::ranges::upper_bound(entry, entries_.end(), cellOfEntry(*entry), {}, cellOfEntry);
        Region2d place = placeOf(entry->row, entry->column);
        const double share = place.width() / static_cast<double>(end - entry);
        for (; entry != end; ++entry, place.left += share) {
            place.right = place.left + share;
            SceneMark& mark = scene.box(place, Tint::of(entry->colour, 0.42), 3);
            mark.text = entry->tip;
            mark.member = entry->member;
            if (tall >= 13 && share >= 13)
                scene.words(place.centre(), fitted(entry->label, share - 2, frame), Anchor::Middle, textTint);
        }
    }
    return scene;
}

} // namespace mathprog
