#pragma once

#include "engine/marking/submissions/named_file.h"

#include <memory>
#include <vector>

namespace mathprog::marking {

/// One model of one student, with the files that came with it. These have the names that the student gave them.
struct Submission {
    /// The model's path among the collected files, or else that of the student's first file.
    std::string path;
    std::string student;
    /// The number that Moodle or Canvas has put into the name.
    std::string id;
    bool isLate = false;
    /// Its name is empty when the student has handed in no model.
    NamedFile model;
    /// The data file with the model's own stem, or else all of the student's.
    std::vector<NamedFile> data;
    bool isDataNamedAlike = false;
    /// The rest of the student's files.
    std::vector<NamedFile> others;
    /// For a loose model: the data files and tables that lie beside it and belong to nobody. It may be null.
    std::shared_ptr<const std::vector<NamedFile>> shared;
};

/// Tells by their names whose files these are, and makes a submission of each model, in the order of the students.
///
/// Moodle's names are `Ada Lovelace_123_assignsubmission_file_/plan.mod`, and Canvas's
/// `lovelaceada_LATE_123_456_plan-1.mod`. Otherwise each folder is a student, and so is each loose model, together
/// with the files whose names start like its own.
std::vector<Submission> sortIntoSubmissions(std::vector<NamedFile> files);

} // namespace mathprog::marking
