#pragma once

#include "engine/tables/setup/model_outline.h"

// How a mapping fits the model that it goes into.

namespace mathprog {

/// The sets and parameters that the model's tables fill, but for those of `except`.
NameSet filledByTables(const ModelOutline& model, const TableInModel* except = nullptr);

/// Lets the columns of a suggested IN mapping fill the sets and parameters that the model declares for them: those
/// with a column's name and the right number of keys, which no table fills yet.
TableMapping withDeclaredObjects(TableMapping mapping, const ModelOutline& model);

/// The mistake that a mapping would be in the model, in the place of `old` if that is given.
std::optional<Message> clashWith(const ModelOutline& model, const TableMapping& mapping,
                                 const TableInModel* old = nullptr);

/// An object's member in the dummies of `domain`. Nothing unless that is the object's own domain, perhaps with other
/// names for the dummies or with an added condition.
std::optional<std::string> memberIn(std::string_view domain, const WritableObject& object);

/// An indexing expression with one more condition.
std::string withCondition(std::string_view domain, std::string_view condition);

} // namespace mathprog
