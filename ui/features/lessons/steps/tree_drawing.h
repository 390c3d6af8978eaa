#pragma once

#include "engine/lessons/branching/branch_and_bound.h"
#include "ui/features/lessons/steps/marked_text.h"

#include <QRectF>

#include <memory>

namespace mathprog::ui {

/// A branch-and-bound tree at any moment of its search. Each node keeps its place throughout.
class TreeDrawing {
public:
    /// A full node has its value, its solution and its outcome. A low one has the outcome's sign beside its value, and
    /// a flat one does without the solution too.
    enum class Form { Full, Low, Flat };

    struct Moment {
        /// How many nodes have been solved.
        std::size_t solved = 0;
        std::optional<std::size_t> selected;
        /// What becomes of the last of them is not to be shown yet.
        bool isUndecided = false;
    };

    TreeDrawing(std::shared_ptr<const BranchTree> tree, const StepInk& ink, Form form = Form::Full);

    QSizeF size() const { return size_; }
    QRectF box(std::size_t node) const;
    /// Paints at least what lies in `part`.
    void paint(QPainter& painter, const QRectF& part, const Moment& moment) const;

private:
    void paintBranch(QPainter& painter, std::size_t node, bool isSolved, bool leadsToSelected) const;
    void paintNode(QPainter& painter, std::size_t node, bool isBest, bool isUndecided) const;
    MarkedText outcomeText(const BranchNode& node, bool isBest) const;
    MarkedText valueText(const BranchNode& node, bool isBest) const;

    std::shared_ptr<const BranchTree> tree_;
    StepInk ink_;
    Form form_;
    QSizeF nodeSize_;
    /// From one node to the next, across and down.
    QSizeF pitch_;
    QSizeF size_;
};

} // namespace mathprog::ui
