#include "ui/features/lessons/parametric/curve_picture.h"

#include "engine/lessons/steps/step_text.h"
#include "ui/features/lessons/picture/label_placer.h"
#include "ui/parts/theme/theme.h"

#include <QPainter>

#include <algorithm>

namespace mathprog::ui {
namespace {

class CurvePainter {
public:
    CurvePainter(QPainter& painter, const ValueCurve& curve, const StepInk& ink, QSizeF size)
        : painter_(painter), curve_(curve), ink_(ink), em_(ink.em), ends_(curve.breakpoints()), placer_({{}, size}) {
        left_ = ends_.empty() ? curve.own : std::min(curve.own, ends_.front());
        right_ = ends_.empty() ? curve.own : std::max(curve.own, ends_.back());
        const Fraction margin = left_ == right_ ? std::max(left_.abs(), Fraction(1)) : (right_ - left_) / 4;
        left_ -= margin;
        right_ += margin;
        std::vector<Fraction> heights;
        double widest = 0;
        for (const ValueCurve::Piece& piece : curve.pieces)
            for (const Fraction& end : {piece.range.lower.value_or(left_), piece.range.upper.value_or(right_)})
                heights.push_back(piece.objective.at(end));
        for (const Fraction& end : ends_)
            widest = std::max(widest, mark(heightAt(end)).size().width());
        const auto [least, greatest] = std::ranges::minmax(heights);
        const Fraction room = least == greatest ? std::max(least.abs(), Fraction(1)) : (greatest - least) / 7;
        bottom_ = least - room;
        top_ = greatest + room;
        const double inset = std::min(widest, size.width() / 4) + 1.2 * em_;
        frame_ = {inset, 1.7 * em_, std::max(em_, size.width() - inset - em_), std::max(em_, size.height() - 5 * em_)};
    }

    void paint(const std::optional<ExactBounds>& known, bool showsBeyond) {
        if (known && showsBeyond) {
            const ExactBounds all{curve_.pieces.front().range.lower, curve_.pieces.back().range.upper};
            if (all.lower)
                paintBeyond(left_, *all.lower);
            if (all.upper)
                paintBeyond(*all.upper, right_);
        }
        paintAxes();
        const double own = at(curve_.own, 0).x();
        painter_.setPen(QPen(ink_.colour(Role::Muted), em_ / 12, Qt::DashLine));
        painter_.drawLine(QLineF(own, frame_.top(), own, frame_.bottom()));
        const MarkedText model(Message::tr("model: %1").with(markedNumber(curve_.own)), ink_,
                               {.words = Role::Muted, .scale = 0.88});
        put(model, {{{own, frame_.top() - 0.7 * em_}}, {{own, frame_.top() + 0.8 * em_}, 0, 1}});
        if (!known)
            return;
        std::vector<std::pair<QLineF, const ValueCurve::Piece*>> lines;
        for (const ValueCurve::Piece& piece : curve_.pieces) {
            const Fraction from = std::max(piece.range.lower.value_or(left_), known->lower.value_or(left_));
            const Fraction to = std::min(piece.range.upper.value_or(right_), known->upper.value_or(right_));
            if (from < to)
                lines.emplace_back(QLineF(at(from, piece.objective.at(from)), at(to, piece.objective.at(to))), &piece);
        }
        for (const Fraction& end : ends_)
            if (known->contains(end))
                paintGuides(end);
        painter_.setPen(QPen(ink_.colour(Role::Accent), em_ / 5, Qt::SolidLine, Qt::RoundCap));
        for (const auto& [line, piece] : lines) {
            painter_.drawLine(line);
            placer_.block(line, em_ / 4);
        }
        for (const Fraction& end : ends_)
            if (known->contains(end))
                dot(end, Role::Surface, Role::Accent);
        if (known->contains(curve_.own) && curve_.pieceAt(curve_.own))
            dot(curve_.own, Role::Text, Role::Text);
        for (const auto& [line, piece] : lines) {
            const MarkedText slope(Message::tr("slope %1").with(markedNumber(piece->objective.times)), ink_,
                                   {.words = Role::Accent, .scale = 0.88});
            put(slope, placesAround(line.center(), slope.size(), em_ / 3, {line.dy(), -line.dx()}, 1));
        }
    }

private:
    Fraction heightAt(const Fraction& value) const { return curve_.pieceAt(value)->objective.at(value); }

    QPointF at(const Fraction& value, const Fraction& height) const {
        return {frame_.left() + ((value - left_) / (right_ - left_)).toDouble() * frame_.width(),
                frame_.bottom() - ((height - bottom_) / (top_ - bottom_)).toDouble() * frame_.height()};
    }

    MarkedText mark(const Fraction& value) const {
        constexpr std::size_t longestFraction = 10;
        return {value.text().size() <= longestFraction || value.isInteger() ? markedNumber(value)
                                                                            : "≈" + roundedText(value),
                ink_,
                {.scale = 0.88}};
    }

    /// At the best of the places that is free, or nowhere.
    void put(const MarkedText& text, std::vector<LabelPlace> places) {
        if (const std::optional<LabelPlace> place =
                placer_.place(text.size() + QSizeF(em_ / 3, -em_ / 4), std::move(places), {}))
            text.paint(painter_, place->centre - QPointF(text.size().width(), text.size().height()) / 2);
    }

    void paintAxes() {
        painter_.setPen(QPen(ink_.colour(Role::Muted), em_ / 11));
        painter_.drawPolyline(QPolygonF({frame_.topLeft(), frame_.bottomLeft(), frame_.bottomRight()}));
        const MarkedText::Style style{.names = Role::Text, .bold = true};
        const MarkedText across(markedName("θ") + " = " + curve_.name, ink_, style);
        const MarkedText up(curve_.objectiveName, ink_, style);
        put(across, {{{frame_.right() - across.size().width() / 2, frame_.bottom() + 2.3 * em_}}});
        put(up, {{{frame_.left() + up.size().width() / 2 - em_ / 2, frame_.top() - 0.9 * em_}}});
    }

    void paintBeyond(const Fraction& from, const Fraction& to) {
        const QRectF area(at(from, top_), at(to, bottom_));
        painter_.fillRect(area, ink_.colour(Role::BadGround));
        const MarkedText text(curve_.beyond == SolutionStatus::Infeasible ? Message::tr("infeasible")
                                                                          : Message::tr("unbounded"),
                              ink_, {.words = Role::Bad, .scale = 0.88});
        painter_.save();
        painter_.translate(area.center());
        painter_.rotate(text.size().width() + em_ > area.width() ? -90 : 0);
        text.paint(painter_, -QPointF(text.size().width(), text.size().height()) / 2);
        painter_.restore();
    }

    void paintGuides(const Fraction& value) {
        const QPointF point = at(value, heightAt(value));
        painter_.setPen(QPen(ink_.colour(Role::Faint), em_ / 14, Qt::DotLine));
        painter_.drawPolyline(QPolygonF({{frame_.left(), point.y()}, point, {point.x(), frame_.bottom()}}));
        const double below = frame_.bottom() + 0.9 * em_;
        put(mark(value), {{{point.x(), below}}, {{point.x(), below + 1.1 * em_}, 0, 1}});
        const MarkedText height = mark(heightAt(value));
        put(height, {{{frame_.left() - height.size().width() / 2 - em_ / 2, point.y()}}});
    }

    void dot(const Fraction& value, Role inside, Role rim) {
        painter_.setPen(QPen(ink_.colour(rim), em_ / 7));
        painter_.setBrush(ink_.colour(inside));
        painter_.drawEllipse(at(value, heightAt(value)), em_ * 0.28, em_ * 0.28);
    }

    QPainter& painter_;
    const ValueCurve& curve_;
    const StepInk& ink_;
    double em_;
    std::vector<Fraction> ends_;
    LabelPlacer placer_;
    Fraction left_;
    Fraction right_;
    Fraction bottom_;
    Fraction top_;
    QRectF frame_;
};

} // namespace

void paintValueCurve(QPainter& painter, const ParametricTrace& trace, std::size_t step, const StepInk& ink,
                     QSizeF size) {
    if (!trace.curve.pieces.empty())
        CurvePainter(painter, trace.curve, ink, size)
            .paint(trace.known[step], trace.isComplete && step + 1 == trace.steps.size());
}

CurvePicture::CurvePicture(const Theme& theme) : theme_(theme) {
    setObjectName("valueCurve");
    setAccessibleName(tr("Chart of the optimum"));
    theme.follow(this, [this] { update(); });
}

void CurvePicture::showStep(std::shared_ptr<const ParametricTrace> trace, std::size_t step) {
    trace_ = std::move(trace);
    step_ = step;
    update();
}

void CurvePicture::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (trace_)
        paintValueCurve(painter, *trace_, step_, {font(), theme_.scheme()}, size());
}

} // namespace mathprog::ui
