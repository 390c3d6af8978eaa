#pragma once

#include "engine/problem/glpk_thread.h"
#include "engine/problem/problem.h"

struct glp_prob;

namespace mathprog {

class FileNames;

/// Builds the problem object that glpsol would, but for the names of rows and columns, which solving does not need.
/// It belongs to the GLPK thread.
glp_prob* loadIntoGlpk(Glpk& glpk, const Problem& problem, bool withIntegers);

/// Gives GLPK the names of the problem and its objective.
void loadTitles(Glpk& glpk, glp_prob* target, const FileNames& names);
/// Gives GLPK the names of rows and columns.
void loadNames(Glpk& glpk, glp_prob* target, const FileNames& names);

/// The inverse of all three. GLPK's names are in `encoding`.
Problem copyFromGlpk(Glpk& glpk, glp_prob* source, const Encoding& encoding);

} // namespace mathprog
