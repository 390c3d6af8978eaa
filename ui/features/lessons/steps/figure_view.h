#pragma once

#include "ui/features/lessons/steps/marked_text.h"

#include <QAbstractScrollArea>
#include <QMarginsF>

#include <array>

namespace mathprog::ui {

class Theme;

/// Shows a drawing as large as fits, and scrolls it when that would be too small to read. Ctrl and the wheel zoom.
/// It leaves the keys that it does not use to its parent.
class FigureView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit FigureView(const Theme& theme);

    /// The height that it would take at a width, with no scrolling down.
    int heightAt(int width) const;
    /// The least room in which all of it is easy to read.
    virtual QSizeF leastSize() const;
    /// Forgets the zoom, and the room that earlier drawings needed.
    void startAfresh();

signals:
    void heightChanged();

protected:
    /// The least scale that an audience reads with ease.
    static constexpr double easyScale = 0.85;
    /// Below this, a drawing scrolls.
    static constexpr double leastScale = 0.8;

    StepInk ink() const;
    /// The `rim` stays in view while the rest scrolls. `spare` is width that the next drawings are likely to add.
    void setFigure(QSizeF size, QMarginsF rim = {}, double spare = 0);
    void reveal(const QRectF& part, Qt::Orientations directions = Qt::Horizontal | Qt::Vertical);
    QPointF figurePoint(QPointF inViewport) const;

    /// The font or the colours have changed.
    virtual void redraw() = 0;
    virtual void paintFigure(QPainter& painter, const QRectF& part) const = 0;
    /// What heightAt() goes by.
    virtual QSizeF wantedSize() const { return needed_; }
    virtual bool isCentred() const { return false; }

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A stretch of the viewport, and what to add to a place in it for the place in the scaled drawing.
    struct Stretch {
        double begin;
        double end;
        double shift;
    };

    std::array<Stretch, 3> stretches(Qt::Orientation orientation) const;
    double scaleFor(QSizeF size, QSizeF room) const;
    void fit();

    const Theme& theme_;
    QSizeF size_{0, 0};
    QMarginsF rim_;
    /// The most that any drawing has needed, so that the scale does not go up and down from step to step.
    QSizeF needed_{0, 0};
    double zoom_ = 1;
    double scale_ = 1;
};

} // namespace mathprog::ui
