#pragma once

#include "engine/project/entry.h"
#include "engine/project/project.h"

namespace mathprog {

/// The entries "views", "reports" and "colours" of a project file.
void readViews(const ProjectEntry& root, Project& project);
void writeViews(const Project& project, ProjectEntry::Json& root);

} // namespace mathprog
