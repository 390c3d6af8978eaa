#include "engine/pictures/margins.h"

#include "engine/analysis/plot/plot_drawing.h"
#include "engine/text/digit_format.h"
#include "engine/text/utf8.h"

#include <cmath>

namespace mathprog {
namespace {

using Anchor = SceneMark::Anchor;

void drawKey(PictureScene& scene, Point2d at, const LegendEntry& entry) {
    const Region2d square{at.x, at.y - 5, at.x + 10, at.y + 5};
    switch (entry.key) {
    case LegendEntry::Key::Square: scene.box(square, entry.tint, 2); break;
    case LegendEntry::Key::Hollow: scene.box(square, groundTint, 2).stroke = entry.tint; break;
    case LegendEntry::Key::Dot: scene.dot(square.centre(), 4, entry.tint); break;
    default:
        scene.line({{at.x - 3, at.y}, {at.x + 12, at.y}}, entry.tint, 2).isDashed =
            entry.key == LegendEntry::Key::Dashes;
    }
}

/// Returns the height of its lines.
double drawLegend(PictureScene& scene, const PictureFrame& frame, const Region2d& room,
                  const std::vector<LegendEntry>& legend) {
    constexpr double keyWidth = 15;
    constexpr double longestLabel = 180;
    Point2d at{room.left + 3, room.top + labelHeight / 2};
    for (const LegendEntry& entry : legend) {
        std::string label = fitted(entry.label, std::min(longestLabel, room.width() - keyWidth), frame);
        const double width = keyWidth + frame.measure(label, labelSize, false);
        if (at.x + width > room.right && &entry != legend.data())
            at = {room.left + 3, at.y + labelHeight};
        drawKey(scene, at, entry);
        scene.words({at.x + keyWidth, at.y}, std::move(label), Anchor::Start);
        at.x += width + 14;
    }
    return legend.empty() ? 0 : at.y + labelHeight / 2 - room.top;
}

} // namespace

std::string fitted(const std::string& text, double room, const PictureFrame& frame, double size, bool isBold) {
    const double whole = frame.measure(text, size, isBold);
    if (whole <= room)
        return text;
    const std::size_t length = characterCount(text);
    for (auto kept = static_cast<std::size_t>(static_cast<double>(length) * std::max(room, 0.0) / whole); kept > 0;
         --kept) {
        std::string cut = text.substr(0, characterOffset(text, (kept + 1) / 2)) + "…" +
                          text.substr(characterOffset(text, length - kept / 2));
        if (frame.measure(cut, size, isBold) <= room)
            return cut;
    }
    return "…";
}

std::vector<std::string> wrappedLines(std::string_view text, double room, const PictureFrame& frame, double size,
                                      bool isBold) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        const std::string_view rest = text.substr(0, text.find('\n'));
        std::size_t end = 0;
        std::size_t blank = 0;
        while (end < rest.size()) {
            const std::size_t next = end + std::max(firstCharacter(rest.substr(end)).size, 1);
            blank = rest[end] == ' ' ? end : blank;
            if (end > 0 && frame.measure(rest.substr(0, next), size, isBold) > room)
                break;
            end = next;
        }
        end = end < rest.size() && blank > 0 ? blank : end;
        lines.emplace_back(rest.substr(0, end));
        text.remove_prefix(end + (end < text.size() && (text[end] == ' ' || text[end] == '\n')));
    }
    return lines;
}

double widestOf(const std::vector<std::string>& labels, const PictureFrame& frame) {
    // Measuring is slow, and among so many the widest is one of the longest.
    constexpr std::size_t mostMeasured = 300;
    std::size_t longest = 0;
    double widest = 0;
    for (std::size_t at = 0; at < labels.size(); ++at) {
        if (at < mostMeasured || labels[at].size() > longest)
            widest = std::max(widest, frame.measure(labels[at], labelSize, false));
        longest = std::max(longest, labels[at].size());
    }
    return widest;
}

Region2d drawMargins(PictureScene& scene, const PictureFrame& frame, const Caption& caption,
                     const std::vector<LegendEntry>& legend) {
    constexpr double edge = 6;
    constexpr double titleSize = 14;
    constexpr double noteSize = 11;
    scene.width = frame.width;
    scene.height = frame.height;
    scene.description =
        caption.title + (caption.title.empty() || caption.subtitle.empty() ? "" : ": ") + caption.subtitle;
    Region2d room{edge, edge / 2, frame.width - edge, frame.height - edge / 2};
    if (frame.showsTitle && !caption.title.empty()) {
        scene
            .words({room.left, room.top + 10}, fitted(caption.title, room.width(), frame, titleSize, true),
                   Anchor::Start, textTint, titleSize)
            .isBold = true;
        room.top += 21;
    }
    for (std::string& line : wrappedLines(caption.subtitle, room.width(), frame)) {
        scene.words({room.left, room.top + labelHeight / 2}, std::move(line), Anchor::Start);
        room.top += labelHeight;
    }
    room.top += drawLegend(scene, frame, room, legend) + edge;
    std::vector<std::string> lines;
    for (const std::string& note : caption.notes)
        std::ranges::move(wrappedLines(note, room.width(), frame, noteSize), std::back_inserter(lines));
    room.bottom -= static_cast<double>(lines.size()) * 15;
    for (std::size_t at = 0; at < lines.size(); ++at)
        scene.words({room.left, room.bottom + 9 + static_cast<double>(at) * 15}, lines[at], Anchor::Start,
                    {Tint::Tone::Warning}, noteSize);
    room.bottom = std::max(room.bottom, room.top + 1);
    room.right = std::max(room.right, room.left + 1);
    return room;
}

Scale::Scale(double low, double high, double mostTicks, bool isRounded, bool isWhole) {
    // Differences must stay finite, and be large enough for the digits of their ends.
    constexpr double farthest = 1e300;
    low_ = std::clamp(low, -farthest, farthest);
    high_ = std::clamp(high, low_, farthest);
    if (const double size = std::max(std::abs(low_), std::abs(high_));
        high_ - low_ <= size * 1e-12 || size < 1 / farthest) {
        const double reach = size < 1 / farthest ? 1 : size / 10;
        low_ -= low_ == 0 ? 0 : reach;
        high_ += reach;
    }
    const double step = std::max(roundStep((high_ - low_) / std::clamp(mostTicks, 1.5, 12.0)), isWhole ? 1.0 : 0.0);
    constexpr double slack = 1e-9;
    const double first = isRounded ? std::floor(low_ / step + slack) : std::ceil(low_ / step - slack);
    const double last = isRounded ? std::ceil(high_ / step - slack) : std::floor(high_ / step + slack);
    if (isRounded) {
        low_ = first * step;
        high_ = last * step;
    }
    for (int tick = 0; tick <= last - first; ++tick)
        ticks_.push_back((first + tick) * step + 0.0);
    for (const int digits : {0, 7, 15}) {
        labels_.clear();
        for (const double tick : ticks_)
            labels_.push_back(digits == 0 ? briefNumber(tick) : readableNumber(tick, digits));
        if (std::ranges::adjacent_find(labels_) == labels_.end())
            break;
    }
}

double Scale::at(double value) const {
    return from_ + (std::clamp(value, low_, high_) - low_) / (high_ - low_) * (to_ - from_);
}

} // namespace mathprog
