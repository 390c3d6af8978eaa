#pragma once

#include "engine/lessons/graphical/region_figure.h"
#include "engine/lessons/graphical/region_price.h"

#include <map>

namespace mathprog {

/// What another lesson shows on the picture.
struct PictureOverlay {
    /// The points that the simplex method has visited. They need not be feasible.
    std::vector<ExactPoint> path;
    /// Empty, or one for each variable: those of a node of the branching tree.
    std::vector<ExactBounds> bounds;
    /// The best integer solution so far.
    std::optional<ExactPoint> incumbent;
    /// With `bounds`: cutting planes, the newest last.
    std::vector<Limit> cuts;
    /// Even a small picture gives each corner's coordinates.
    bool namesCorners = false;
    /// Only so many of the rows are drawn, in the window that suits them all.
    std::optional<std::size_t> revealedRows;
    /// Empty, or other costs for the objective.
    ExactPoint costs;
};

struct SceneRequest {
    std::shared_ptr<const SmallProblem> problem;
    /// With one, the picture does not give the answer away.
    std::optional<PictureOverlay> overlay;
    /// Nothing for one that fits.
    std::optional<RegionWindow> window;
    /// Other values for limits, by their numbers in limitsOf().
    std::map<std::size_t, Fraction> moves;
    /// The objective's value along its line. Nothing puts the line through the optimum.
    std::optional<Fraction> level;
    /// The limit to price.
    std::optional<std::size_t> chosen;
    /// Empty, or other costs for the objective.
    ExactPoint costs;
};

/// All that a picture of a region shows, in the model's coordinates.
struct RegionScene {
    struct Best {
        /// Feasible or Undefined when the search gave up.
        SolutionStatus status = SolutionStatus::Undefined;
        ExactPoint point;
    };
    struct Branch {
        Limit limit;
        Patch boundary;
        bool isCut = false;
    };

    SceneRequest request;
    RegionWindow window;
    Region region;
    RegionBody body;
    /// For each limit.
    std::vector<Patch> boundaries;
    /// Where moved limits stand in the model.
    std::vector<Patch> originalBoundaries;
    /// In two dimensions, by limit: what each of those in conflict allows.
    std::map<std::size_t, Patch> conflictSides;
    /// The optimal points, where there is more than one.
    Patch optimalFace;
    std::optional<LimitPrice> price;

    /// With the overlay's bounds.
    std::optional<Region> node;
    RegionBody nodeBody;
    std::vector<Branch> branches;

    /// The feasible places of integer variables. Nothing without such variables, or with too many places.
    std::optional<std::vector<Patch>> lattice;
    /// With integer variables and no overlay.
    std::optional<Best> bestWhole;

    /// The objective's line or plane, and its feasible part. There is no level without an objective.
    std::optional<Fraction> level;
    Patch levelBoundary;
    Patch levelSection;
    /// Whether any feasible point has that level, in the window or not.
    bool levelIsReached = false;
};

/// The problem must suit regionOf(). Throws Stopped.
RegionScene sceneFor(SceneRequest request, const std::stop_token& stop = {});

} // namespace mathprog
