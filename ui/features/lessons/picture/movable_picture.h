#pragma once

#include "ui/features/lessons/picture/region_picture.h"

namespace mathprog::ui {

/// A picture in which the user moves the objective's line and the limits, to see what follows. The model stays as it
/// is.
class MovablePicture : public RegionPicture {
    Q_OBJECT

public:
    /// A limit's number, or nothing for the objective.
    using Line = std::optional<std::size_t>;

    /// The values that the chosen line can take while it stays in view: multiples of `step`, from `first` on.
    struct Travel {
        Fraction first;
        Fraction step;
        int steps = 0;
    };

    explicit MovablePicture(const Theme& theme);

    /// The objective, if there is one, and then the limits.
    std::vector<Line> lines() const;
    Line chosen() const { return wanted.chosen; }
    void choose(Line line);
    void chooseNext(int way);

    /// Nothing when the chosen line cannot move.
    std::optional<Travel> travel() const;
    Fraction value() const;
    /// The objective's line catches on the value of a corner within `snap`.
    void moveTo(const Fraction& target, const Fraction& snap);
    /// The objective's line stops at each corner on its way.
    void nudge(int steps);
    /// Call when a move has ended. It brings the optimum back into view.
    void settle();

    /// How far the objective is turned anticlockwise, in degrees from -180 to 180.
    int angle() const { return wanted.costs.empty() ? 0 : angle_; }
    bool canTurn() const;
    void turnTo(int degrees);

    bool hasMoves() const { return !wanted.moves.empty() || wanted.level || !wanted.costs.empty(); }
    void putBack();

signals:
    /// A limit was double-clicked.
    void limitActivated(std::size_t limit);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    QString tipAt(QPointF position) const override;

private:
    /// Whether the scene is that of the present problem.
    bool isReady() const { return scene() && scene()->request.problem == wanted.problem; }
    const Limit& chosenLimit() const;
    std::vector<Fraction> stops() const;
    std::optional<Line> lineAt(QPointF position) const;
    double valueAt(QPointF position) const;

    /// During a drag: the chosen line's value less that at the pointer.
    std::optional<double> grip_;
    QPointF pressedAt_;
    bool hasDragged_ = false;
    int angle_ = 0;
};

} // namespace mathprog::ui
