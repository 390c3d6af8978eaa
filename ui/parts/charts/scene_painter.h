#pragma once

#include "engine/pictures/scene.h"
#include "ui/parts/theme/colours.h"

#include <QFont>

class QPainter;

namespace mathprog::ui {

// Any thread may use these.

/// The colour of a series, by its number in LabelColours, on the scheme's surface.
QColor seriesColour(int series, Scheme scheme);
QColor colourOf(Tint tint, Scheme scheme);

/// Measures as paintScene() draws. Each copy belongs to one thread at a time.
TextWidth textWidthIn(const QFont& font);
/// In the family of `font`. It paints no ground.
void paintScene(QPainter& painter, const PictureScene& scene, Scheme scheme, const QFont& font);
/// Lays a picture out to fill `place`, and paints it.
void paintPicture(QPainter& painter, const Picture& picture, const QRectF& place, Scheme scheme, const QFont& font,
                  bool showsTitle = true);

} // namespace mathprog::ui
