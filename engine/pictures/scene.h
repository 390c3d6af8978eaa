#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace mathprog {

// A picture is laid out once, as a list of marks. The window paints them, and reports write them as SVG.
// Lengths are in pixels, from the top left.

struct Point2d {
    double x = 0;
    double y = 0;

    friend Point2d operator+(Point2d a, Point2d b) { return {a.x + b.x, a.y + b.y}; }
    friend Point2d operator-(Point2d a, Point2d b) { return {a.x - b.x, a.y - b.y}; }
    friend Point2d operator*(Point2d a, double factor) { return {a.x * factor, a.y * factor}; }
    friend bool operator==(Point2d, Point2d) = default;
};

struct Region2d {
    double left = 0;
    double top = 0;
    double right = 0;
    double bottom = 0;

    double width() const { return right - left; }
    double height() const { return bottom - top; }
    Point2d centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    bool overlaps(const Region2d& other) const {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
};

/// A colour by its meaning, so that a theme can choose it.
struct Tint {
    enum class Tone : std::uint8_t { None, Text, Muted, Rule, Ground, Shade, Warning, Bad, Series };

    Tone tone = Tone::None;
    /// For Series; see LabelColours.
    int series = 0;
    double opacity = 1;

    static Tint of(int series, double opacity = 1) { return {Tone::Series, series, opacity}; }
    explicit operator bool() const { return tone != Tone::None; }
    friend bool operator==(const Tint&, const Tint&) = default;
};

constexpr Tint textTint{Tint::Tone::Text};
constexpr Tint mutedTint{Tint::Tone::Muted};
constexpr Tint ruleTint{Tint::Tone::Rule};
constexpr Tint groundTint{Tint::Tone::Ground};

struct SceneMark {
    enum class Shape : std::uint8_t {
        /// Two opposite corners. `size` rounds them.
        Box,
        /// A centre. `size` is the radius.
        Dot,
        Line,
        /// A closed outline.
        Area,
        /// The middle of the line's height, at its anchor. `size` is that of the font, and `fill` its colour.
        Words
    };
    enum class Anchor : std::uint8_t { Start, Middle, End };

    Shape shape = Shape::Box;
    std::vector<Point2d> spots;
    Tint fill;
    /// A mark with neither is not seen, but has its tooltip.
    Tint stroke;
    double strokeWidth = 1;
    double size = 0;
    /// The words, or else a tooltip. It is never markup.
    std::string text;
    /// The member of the picture's table that it stands for.
    std::optional<std::uint32_t> member;
    bool isDashed = false;
    bool isBold = false;
    Anchor anchor = Anchor::Start;
    /// In degrees, clockwise.
    int turn = 0;
};

/// The width of a line of text in a font of some size.
using TextWidth = std::function<double(std::string_view text, double size, bool isBold)>;
/// A little more than most sans-serif fonts take, for when none is at hand.
double typicalWidth(std::string_view text, double size, bool isBold);

/// The room for a picture.
struct PictureFrame {
    double width = 760;
    double height = 340;
    /// False where the title stands beside the picture already.
    bool showsTitle = true;
    /// For a picture that pans: it is enlarged about the middle of the frame, and then shifted.
    double zoom = 1;
    Point2d shift;
    TextWidth measure = typicalWidth;
};

struct PictureScene {
    double width = 0;
    double height = 0;
    /// What it shows, for those who cannot see it.
    std::string description;
    /// From the back to the front.
    std::vector<SceneMark> marks;

    SceneMark& box(const Region2d& place, Tint fill, double rounding = 0);
    SceneMark& dot(Point2d centre, double radius, Tint fill);
    SceneMark& line(std::vector<Point2d> spots, Tint stroke, double strokeWidth = 1);
    SceneMark& area(std::vector<Point2d> outline, Tint fill);
    SceneMark& words(Point2d at, std::string text, SceneMark::Anchor anchor, Tint tint = mutedTint, double size = 12);

    /// The frontmost mark with a tooltip under a pointer, or else one that is close to it. Null for none.
    const SceneMark* markAt(Point2d pointer) const;
};

/// What a picture says about itself besides its content.
struct Caption {
    std::string title;
    std::string subtitle;
    /// What it leaves out.
    std::vector<std::string> notes;
};

/// Something that can be laid out at any size. It never changes, so any thread may do that.
class Picture {
public:
    virtual ~Picture() = default;

    virtual PictureScene scene(const PictureFrame& frame) const = 0;
    /// Whether it heeds the frame's zoom and shift.
    virtual bool pans() const { return false; }
    /// The height that suits a page of that width.
    virtual double heightFor(double width) const { return width * 0.48; }

    Caption caption;
};

/// A colour on white paper, as 0xRRGGBB.
std::uint32_t paperColour(Tint tint);

} // namespace mathprog
