#include "engine/marking/submissions/submission.h"

#include "engine/text/words.h"

#include <algorithm>
#include <map>
#include <optional>

namespace mathprog::marking {
namespace {

/// Whose a file is, and what they called it.
struct Ownership {
    std::string student;
    std::string id;
    bool isLate = false;
    std::string ownName;
};

bool isNumber(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::optional<Ownership> inMoodleForm(const std::string& path) {
    constexpr std::string_view marker = "_assignsubmission_";
    const std::size_t at = path.find(marker);
    if (at == std::string::npos || at == 0 || path.find('/') < at)
        return std::nullopt;
    const std::size_t idStart = path.rfind('_', at - 1) + 1;
    const std::string id = path.substr(idStart, at - idStart);
    if (idStart < 2 || !isNumber(id))
        return std::nullopt;
    const std::size_t name = path.find_first_not_of("_/", path.find_first_of("_/", at + marker.size()));
    return Ownership{path.substr(0, idStart - 1), id, false, name == std::string::npos ? path : path.substr(name)};
}

/// Canvas adds "-1" to the stem of a file that is handed in again.
std::string withoutRepeatNumber(const std::string& name) {
    const std::size_t dot = std::min(name.rfind('.'), name.size());
    const std::size_t dash = name.rfind('-', dot);
    const bool isRepeat = dash != std::string::npos && dash > 0 && dot - dash <= 3 &&
                          isNumber(std::string_view(name).substr(dash + 1, dot - dash - 1));
    return isRepeat ? name.substr(0, dash) + name.substr(dot) : name;
}

std::optional<Ownership> inCanvasForm(const std::string& path) {
    const std::vector<std::string> parts = splitAt(path.substr(0, path.find('/')), '_');
    const bool isLate = parts.size() > 1 && lowerCase(parts[1]) == "late";
    const std::size_t id = isLate ? 2 : 1;
    if (parts.size() < id + 3 || parts[0].empty() || !isNumber(parts[id]) || !isNumber(parts[id + 1]))
        return std::nullopt;
    std::size_t name = 0;
    for (std::size_t part = 0; part < id + 2; ++part)
        name = path.find('_', name) + 1;
    const std::string own = path.substr(name);
    return Ownership{parts[0], parts[id], isLate, own.find('/') == std::string::npos ? withoutRepeatNumber(own) : own};
}

std::optional<Ownership> inLearningSystemForm(const std::string& path) {
    const std::optional<Ownership> moodle = inMoodleForm(path);
    return moodle ? moodle : inCanvasForm(path);
}

/// The length of the names of the folders that only wrap the whole class, as a zip file's top folder does.
std::size_t wrapperLength(const std::vector<NamedFile>& files) {
    std::size_t length = 0;
    while (!files.empty()) {
        const std::string& first = files.front().name;
        const std::size_t slash = first.find('/', length);
        if (slash == std::string::npos || inLearningSystemForm(first.substr(length)))
            break;
        const std::string folder = first.substr(0, slash + 1);
        const auto isInside = [&](const NamedFile& file) { return file.name.starts_with(folder); };
        const auto isModel = [](const NamedFile& file) { return roleOfFile(file.name) == FileRole::Model; };
        if (!std::ranges::all_of(files, isInside) ||
            (std::ranges::count_if(files, isModel) < 2 && !inLearningSystemForm(first.substr(slash + 1))))
            break;
        length = slash + 1;
    }
    return length;
}

/// "ada_model.mod" and "ada_data.dat" are both Ada's.
std::string ownerOfLoose(const std::string& name) {
    std::string stem = stemOf(name);
    if (roleOfFile(name) == FileRole::PlainText && roleOfFile(stem) != FileRole::Other)
        stem = stemOf(stem);
    const std::size_t cut = stem.find_last_of("_-. ");
    const std::string last = cut == std::string::npos || cut == 0 ? "" : lowerCase(stem.substr(cut + 1));
    return last == "model" || last == "data" ? stem.substr(0, cut) : stem;
}

/// Editors and mail programs add ".txt". Another text counts as a model if it declares a variable.
FileRole roleByContent(const NamedFile& file) {
    const FileRole role = roleOfFile(file.name);
    if (role != FileRole::PlainText)
        return role;
    if (const FileRole inner = roleOfFile(stemOf(file.name)); inner != FileRole::Other)
        return inner;
    const bool declares = file.bytes.starts_with("var ") || file.bytes.find("\nvar ") != std::string::npos;
    return declares && file.bytes.find(';') != std::string::npos ? FileRole::Model : role;
}

struct StudentFiles {
    Ownership owner;
    bool isLoose = false;
    /// Each with its path.
    std::vector<std::pair<std::string, NamedFile>> files;
};

void addSubmissions(const StudentFiles& student, const std::shared_ptr<const std::vector<NamedFile>>& shared,
                    std::vector<Submission>& submissions) {
    Submission common = {.path = student.files.front().first,
                         .student = student.owner.student,
                         .id = student.owner.id,
                         .isLate = student.owner.isLate,
                         .shared = student.isLoose ? shared : nullptr};
    for (const auto& [path, file] : student.files)
        if (const FileRole role = roleByContent(file); role != FileRole::Model)
            (role == FileRole::Data ? common.data : common.others).push_back(file);
    const std::size_t before = submissions.size();
    for (const auto& [path, file] : student.files) {
        if (roleByContent(file) != FileRole::Model)
            continue;
        Submission& made = submissions.emplace_back(common);
        made.path = path;
        made.model = file;
        const auto isAlike = [&](const NamedFile& data) {
            return foldedCase(ownerOfLoose(data.name)) == foldedCase(ownerOfLoose(made.model.name));
        };
        made.isDataNamedAlike = std::ranges::any_of(made.data, isAlike);
        if (made.isDataNamedAlike)
            std::erase_if(made.data, std::not_fn(isAlike));
    }
    if (submissions.size() == before)
        submissions.push_back(std::move(common));
}

} // namespace

std::vector<Submission> sortIntoSubmissions(std::vector<NamedFile> files) {
    const std::size_t wrapper = wrapperLength(files);
    // By the folded name and the id.
    std::map<std::pair<std::string, std::string>, StudentFiles> students;
    const auto give = [&](const Ownership& owner, NamedFile& file, bool isLoose) {
        StudentFiles& student = students[{foldedCase(owner.student), owner.id}];
        if (student.files.empty())
            student = {owner, isLoose};
        student.owner.isLate = student.owner.isLate || owner.isLate;
        student.files.emplace_back(file.name, NamedFile{owner.ownName, std::move(file.bytes), file.isUnread});
    };
    std::vector<NamedFile*> unowned;
    for (NamedFile& file : files) {
        const std::string path = file.name.substr(wrapper);
        const std::size_t slash = path.find('/');
        if (const std::optional<Ownership> owner = inLearningSystemForm(path)) {
            give(*owner, file, false);
        } else if (slash != std::string::npos) {
            const std::string folder = path.substr(0, slash);
            give({roleOfFile(folder) == FileRole::Archive ? stemOf(folder) : folder, "", false, path.substr(slash + 1)},
                 file, false);
        } else if (const FileRole role = roleByContent(file); role == FileRole::Model || role == FileRole::Archive) {
            give({ownerOfLoose(path), "", false, path}, file, true);
        } else {
            unowned.push_back(&file);
        }
    }
    const auto shared = std::make_shared<std::vector<NamedFile>>();
    for (NamedFile* file : unowned) {
        const std::string name = lastPartOf(file->name);
        std::string owner = ownerOfLoose(name);
        while (!students.contains({foldedCase(owner), ""}) && owner.find_last_of("_-. ") != std::string::npos)
            owner.erase(owner.find_last_of("_-. "));
        if (students.contains({foldedCase(owner), ""}))
            give({owner, "", false, name}, *file, true);
        else if (!file->isUnread)
            shared->push_back({name, std::move(file->bytes)});
    }
    std::vector<Submission> submissions;
    for (const auto& [name, student] : students)
        addSubmissions(student, shared, submissions);
    return submissions;
}

} // namespace mathprog::marking
