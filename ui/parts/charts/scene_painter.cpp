#include "ui/parts/charts/scene_painter.h"

#include "engine/analysis/plot/label_colours.h"
#include "ui/session/text/conversions.h"

#include <QPaintEngine>
#include <QPainter>

namespace mathprog::ui {
namespace {

/// Text is laid out at one size without hints and then scaled, so that it has the same widths on every device.
constexpr int layoutPixels = 48;

QFont sceneFont(QFont font, bool isBold) {
    font.setPixelSize(layoutPixels);
    font.setWeight(isBold ? QFont::DemiBold : QFont::Normal);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void paintWords(QPainter& painter, const SceneMark& mark, const QFont& font) {
    constexpr double baseline = 0.35;
    const QString text = fromUtf8(mark.text);
    const double share = mark.anchor == SceneMark::Anchor::Start    ? 0
                         : mark.anchor == SceneMark::Anchor::Middle ? 0.5
                                                                    : 1;
    const QTransform before = painter.transform();
    painter.translate(mark.spots[0].x, mark.spots[0].y);
    painter.rotate(mark.turn);
    painter.scale(mark.size / layoutPixels, mark.size / layoutPixels);
    painter.setFont(font);
    painter.drawText(
        QPointF(share == 0 ? 0 : -share * QFontMetricsF(font).horizontalAdvance(text), baseline * layoutPixels), text);
    painter.setTransform(before);
}

void paintShape(QPainter& painter, const SceneMark& mark) {
    QPolygonF points;
    for (const Point2d spot : mark.spots)
        points << QPointF(spot.x, spot.y);
    // Rules and the edges of neighbouring tiles would blur.
    const bool isStraight =
        points.size() == 2 &&
        (mark.shape == SceneMark::Shape::Box
             ? mark.size == 0
             : mark.strokeWidth == 1 && (points[0].x() == points[1].x() || points[0].y() == points[1].y()));
    const QRectF box = mark.shape == SceneMark::Shape::Box ? QRectF(points[0], points[1]) : QRectF();
    painter.setRenderHint(QPainter::Antialiasing,
                          !isStraight || (!box.isNull() && std::min(box.width(), box.height()) < 3));
    if (mark.shape == SceneMark::Shape::Box)
        painter.drawRoundedRect(box, mark.size, mark.size);
    else if (mark.shape == SceneMark::Shape::Dot)
        painter.drawEllipse(points[0], mark.size, mark.size);
    else if (mark.shape == SceneMark::Shape::Area)
        painter.drawPolygon(points);
    else if (points.size() <= 100 || mark.isDashed || painter.paintEngine()->type() != QPaintEngine::Raster)
        painter.drawPolyline(points);
    else // A long, jagged outline takes seconds to fill.
        for (qsizetype at = 1; at < points.size(); ++at)
            painter.drawLine(points[at - 1], points[at]);
}

} // namespace

QColor seriesColour(int series, Scheme scheme) {
    constexpr std::array<QRgb, 10> onDark = {0x74a5ff, 0xffa552, 0x3fcfb9, 0xc39bf5, 0xff7f9f,
                                             0xa9cf4f, 0xa5e3ff, 0xc79a73, 0xf5dc62, 0xa3adbd};
    constexpr int hues = colourCount / 2;
    if (scheme == Scheme::Light)
        return QColor::fromRgb(paperColour(Tint::of(series)));
    const QColor full = QColor::fromRgb(series < 0 ? onDark.back() : onDark[series % hues]);
    return series % colourCount < hues ? full : full.darker(155);
}

QColor colourOf(Tint tint, Scheme scheme) {
    // In the order of Tint::Tone.
    constexpr std::array roles = {Role::Surface, Role::Text,   Role::Muted,   Role::Rule,
                                  Role::Surface, Role::Window, Role::Warning, Role::Bad};
    QColor colour = tint.tone == Tint::Tone::Series ? seriesColour(tint.series, scheme)
                                                    : colourOf(roles[static_cast<std::size_t>(tint.tone)], scheme);
    colour.setAlphaF(tint ? static_cast<float>(tint.opacity) : 0);
    return colour;
}

TextWidth textWidthIn(const QFont& font) {
    return [plain = sceneFont(font, false), bold = sceneFont(font, true)](std::string_view text, double size,
                                                                          bool isBold) {
        return QFontMetricsF(isBold ? bold : plain).horizontalAdvance(fromUtf8(text)) * size / layoutPixels;
    };
}

void paintScene(QPainter& painter, const PictureScene& scene, Scheme scheme, const QFont& font) {
    const std::array fonts = {sceneFont(font, false), sceneFont(font, true)};
    painter.save();
    for (const SceneMark& mark : scene.marks) {
        if (mark.shape == SceneMark::Shape::Words) {
            painter.setPen(colourOf(mark.fill, scheme));
            paintWords(painter, mark, fonts[mark.isBold]);
        } else if (mark.fill || mark.stroke) {
            painter.setBrush(mark.fill ? QBrush(colourOf(mark.fill, scheme)) : QBrush());
            painter.setPen(mark.stroke ? QPen(colourOf(mark.stroke, scheme), mark.strokeWidth,
                                              mark.isDashed ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin)
                                       : QPen(Qt::NoPen));
            paintShape(painter, mark);
        }
    }
    painter.restore();
}

void paintPicture(QPainter& painter, const Picture& picture, const QRectF& place, Scheme scheme, const QFont& font,
                  bool showsTitle) {
    painter.save();
    painter.translate(place.topLeft());
    paintScene(
        painter,
        picture.scene(
            {.width = place.width(), .height = place.height(), .showsTitle = showsTitle, .measure = textWidthIn(font)}),
        scheme, font);
    painter.restore();
}

} // namespace mathprog::ui
