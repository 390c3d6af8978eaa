#pragma once

#include "ui/parts/theme/colours.h"

#include <QWidget>

#include <functional>
#include <stop_token>

namespace mathprog {
struct Problem;
}

namespace mathprog::ui {

class Theme;
struct Example;

/// Paints a small picture to fill a place.
using Thumbnail = std::function<void(QPainter&, const QRectF&, Scheme)>;

/// Solves an example, and gives the picture that says most about it, or an empty function. It is for another thread.
/// Throws Stopped.
Thumbnail thumbnailOf(const Example& example, const std::stop_token& stop);

/// The graphical method's picture of a problem in two or three variables. Throws Stopped.
Thumbnail regionThumbnail(const Problem& problem, const std::stop_token& stop);

/// The top of an example's card. It is a plain ground until it has its picture.
class ThumbnailView : public QWidget {
    Q_OBJECT

public:
    explicit ThumbnailView(const Theme& theme);

    void setThumbnail(Thumbnail thumbnail);
    bool hasThumbnail() const { return static_cast<bool>(thumbnail_); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Theme& theme_;
    Thumbnail thumbnail_;
    /// As it was last painted, so that scrolling lays nothing out.
    QPixmap painted_;
};

} // namespace mathprog::ui
