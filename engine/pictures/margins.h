#pragma once

#include "engine/pictures/scene.h"

namespace mathprog {

// What all pictures have around their content.

constexpr double labelSize = 12;
constexpr double labelHeight = 17;

struct LegendEntry {
    enum class Key { Square, Hollow, Dot, Line, Dashes };

    std::string label;
    Tint tint;
    Key key = Key::Square;
};

/// Draws the title, the legend and the notes, and returns the room that is left.
Region2d drawMargins(PictureScene& scene, const PictureFrame& frame, const Caption& caption,
                     const std::vector<LegendEntry>& legend = {});

/// Labels often differ only at their ends, so it is the middle that goes.
std::string fitted(const std::string& text, double room, const PictureFrame& frame, double size = labelSize,
                   bool isBold = false);
/// Lines that fit, broken at blanks where there are any.
std::vector<std::string> wrappedLines(std::string_view text, double room, const PictureFrame& frame,
                                      double size = labelSize, bool isBold = false);
double widestOf(const std::vector<std::string>& labels, const PictureFrame& frame);

/// Leads from values to pixels along one axis.
class Scale {
public:
    /// With `isRounded`, it grows to the next ticks.
    Scale(double low, double high, double mostTicks, bool isRounded, bool isWhole = false);

    void place(double from, double to) {
        from_ = from;
        to_ = to;
    }
    double at(double value) const;
    const std::vector<double>& ticks() const { return ticks_; }
    /// They all differ.
    const std::vector<std::string>& labels() const { return labels_; }

private:
    double low_;
    double high_;
    double from_ = 0;
    double to_ = 1;
    std::vector<double> ticks_;
    std::vector<std::string> labels_;
};

} // namespace mathprog
