#include "engine/marking/assignment/assignment_file.h"
#include "engine/marking/compare/limit_form.h"
#include "engine/marking/submissions/file_collection.h"
#include "engine/marking/submissions/submission.h"
#include "engine/text/words.h"
#include "tests/fuzz/targets.h"

#include <stdexcept>

namespace mathprog::fuzz {

bool readAssignment(std::string_view input) {
    try {
        const marking::Assignment assignment = marking::parseAssignment(input, "week.mpassign");
        const std::size_t version = assignment.versionFor("Ada");
        assignment.filledIn(assignment.task, version);
        marking::makeLimitForm(assignment.versions[version].answer);
        if (marking::assignmentText(assignment).empty())
            throw std::logic_error("an assignment cannot be written back");
        return true;
    } catch (const Failure& failure) {
        showDiagnostic(failure.diagnostic);
        return false;
    }
}

bool readSubmissions(std::string_view input) {
    std::vector<marking::NamedFile> files;
    try {
        files = marking::collectZippedFiles("class.zip", input, {});
    } catch (const Failure&) {
        for (std::string& name : splitAt(input, '\n'))
            files.push_back({std::move(name), ""});
    }
    return !marking::sortIntoSubmissions(std::move(files)).empty();
}

} // namespace mathprog::fuzz
