#pragma once

#include "engine/marking/compare/linear_model.h"

#include <stop_token>

namespace mathprog::marking {

/// A model from which variables have been taken out that its equations determine, such as totals and slacks. Each plan
/// of it belongs to exactly one plan of the whole model, with the same objective.
struct ShortenedModel {
    LinearModel model;
    /// The declarations of those variables.
    std::vector<std::string> removed;
};

/// The likeliest few ways to bring `model` down to as many variables as `other` has, by whole declarations.
/// Empty where there is none. Throws Stopped.
std::vector<ShortenedModel> withoutHelperVariables(const LinearModel& model, const LinearModel& other,
                                                   const std::stop_token& stop);

} // namespace mathprog::marking
