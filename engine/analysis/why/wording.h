#pragma once

#include "engine/analysis/members/notation.h"
#include "engine/analysis/members/sheet.h"
#include "engine/analysis/why/data_repair.h"
#include "engine/solve/ray.h"

// Why a problem is infeasible or unbounded, in the words that both programs use.

namespace mathprog {

Message headlineOf(const Conflict& conflict);
/// Such as "x + 2 y <= 8", "x >= 0" or "x is integer".
Message algebraOf(const Problem& problem, const Requirement& requirement, std::size_t mostTerms,
                  const Notation& notation);
/// For a problem that the solver calls infeasible, and findConflict() does not.
Message noConflictFound();

/// Such as "budget = 900 in base.dat, line 4".
Message wordsFor(const GivenValue& given, const Notation& notation);
/// The sentence that names the leading data, of which there must be some. `phrase` gives the words for the first value
/// of the data with that number.
Message leadOf(const Causes& causes, const std::function<Message(std::size_t)>& phrase);
/// Such as "12 definitions and sign bounds".
Message wordsForDefinitions(std::size_t count);

Message dataRepairHeadline();
/// Such as "Raise budget from 900 to 950."
Message wordsFor(const DataRepair::Change& change, const Notation& notation);

Message headlineOf(const std::optional<Repair>& repair);
/// Such as "Raise capacity[Brest] by 15, from 90 to 105."
Message wordsFor(const Problem& problem, const Repair::Change& change, const Notation& notation);

Message headlineOf(const Problem& problem, const std::optional<Ray>& ray, const Notation& notation);
/// Such as "rises by 2 and has no upper bound".
Message wordsFor(const Ray::Move& move, const Notation& notation);
Message adviceOn(const Ray& ray);

} // namespace mathprog
