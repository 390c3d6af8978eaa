#pragma once

#include "engine/pictures/scene.h"
#include "ui/session/tasks/latest_task.h"

#include <QImage>
#include <QWidget>

namespace mathprog::ui {

class Theme;

/// Shows any picture, with tooltips. One that pans is moved by dragging or the arrow keys, and zoomed by the wheel or
/// + and −. It is laid out and painted in the background, so a large one never holds the window.
class PictureView : public QWidget {
    Q_OBJECT

public:
    explicit PictureView(const Theme& theme, bool showsTitle = true);

    /// Null clears it. The view stays where it is for a picture with the same title.
    void showPicture(std::shared_ptr<const Picture> picture);
    const std::shared_ptr<const Picture>& picture() const { return picture_; }
    /// As it is on the screen. Null until it is there, and while a newer one is being made.
    const PictureScene* scene() const { return rendering_.isBusy() || isStale_ ? nullptr : shown_.scene.get(); }
    /// Outlines the marks of a member.
    void markMember(std::optional<std::uint32_t> member);
    std::optional<std::uint32_t> markedMember() const { return marked_; }

signals:
    void memberChosen(std::uint32_t member);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Rendering {
        std::shared_ptr<const PictureScene> scene;
        QImage image;
        double zoom = 1;
        Point2d shift;
    };

    bool pans() const { return picture_ && picture_->pans(); }
    void render();
    /// The spot under `fixed` stays where it is.
    void zoomBy(double factor, QPointF fixed);
    void moveBy(Point2d step);
    const SceneMark* markUnder(QPointF pointer) const;

    const Theme& theme_;
    bool showsTitle_;
    std::shared_ptr<const Picture> picture_;
    std::optional<std::uint32_t> marked_;
    double zoom_ = 1;
    Point2d shift_;
    QPointF pressed_;
    QPointF dragged_;
    Rendering shown_;
    /// Something has changed since the last rendering began.
    bool isStale_ = false;
    LatestTask rendering_;
};

} // namespace mathprog::ui
