#include "engine/marking/assignment/assignment.h"

#include "engine/system/one_of.h"
#include "engine/text/input_file.h"
#include "engine/text/number_text.h"
#include "engine/text/output_file.h"
#include "engine/text/words.h"
#include "engine/text/writable.h"

#include <algorithm>

namespace mathprog::marking {
namespace {

/// Marking looks for it, so it is the same in every language.
constexpr std::string_view studentLine = "# Student: ";

std::string lettersOf(std::string_view name) {
    std::string letters = looseName(name);
    // The order of digits tells two students' numbers apart.
    const auto digits = std::ranges::stable_partition(letters, [](char c) { return c < '0' || c > '9'; });
    std::sort(letters.begin(), digits.begin(), [](unsigned char a, unsigned char b) { return a < b; });
    return letters;
}

} // namespace

std::size_t Assignment::versionFor(std::string_view student) const {
    // FNV-1a. Saved assignments depend on it, so it never changes.
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char byte : lettersOf(student) + title)
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
    return static_cast<std::size_t>((hash ^ (hash >> 32)) % versions.size());
}

std::vector<Override> Assignment::numbersOf(std::size_t version) const {
    std::vector<Override> numbers;
    numbers.reserve(parameters.size());
    for (std::size_t at = 0; at < parameters.size(); ++at)
        numbers.push_back({parameters[at], numberText(versions[version].numbers[at])});
    return numbers;
}

std::string Assignment::filledIn(std::string text, std::size_t version) const {
    for (const Override& number : numbersOf(version)) {
        const std::string place = "{{" + number.target + "}}";
        for (std::size_t at = text.find(place); at != std::string::npos;
             at = text.find(place, at + number.value.size()))
            text.replace(at, place.size(), number.value);
    }
    return text;
}

Message whatItReveals(Assignment::Checking checking) {
    switch (checking) {
    case Assignment::Checking::None:
        return Message::tr("The file holds the task, the starting files and the numbers of every version. It holds "
                           "nothing of the key.");
    case Assignment::Checking::Optimum:
        return Message::tr("The file does not hold the key's text. It holds the numbers and the optimal value of every "
                           "version, and anyone who opens it in an editor can read them.");
    case Assignment::Checking::Hints:
        return Message::tr("The file does not hold the key's text or its names. For every version it holds the optimal "
                           "value and all coefficients, limits and bounds. Check does not show them, but anyone who "
                           "opens the file in an editor can rebuild a correct model from them.");
    default:
        return Message::tr("The file does not hold the key's text. For every version it holds the names of the "
                           "constraints, the optimal value and all coefficients, limits and bounds. Check shows only "
                           "the names, but anyone who opens the file in an editor can rebuild a correct model.");
    }
}

bool isSameStudent(std::string_view one, std::string_view other) {
    return lettersOf(one) == lettersOf(other);
}

bool isFitStartingName(std::string_view name) {
    constexpr std::size_t longest = 200;
    const auto isUnfit = [](unsigned char c) { return c < ' ' || c == '/' || c == '\\' || c == ':'; };
    return !name.empty() && name.size() <= longest && name.front() != '.' && std::ranges::none_of(name, isUnfit) &&
           isOneOf(roleOfFile(name), FileRole::Model, FileRole::Data, FileRole::Table, FileRole::PlainText);
}

std::vector<std::filesystem::path> writeStartingFiles(const Assignment& assignment, const std::string& student,
                                                      const std::filesystem::path& folder) {
    std::vector<NamedFile> files = assignment.files;
    const auto model =
        std::ranges::find_if(files, [](const NamedFile& file) { return lowerCase(file.name).ends_with(".mod"); });
    if (model == files.end())
        files.push_back({"model.mod", "\n"});
    else
        std::rotate(model, model + 1, files.end());
    std::string name = student;
    std::ranges::replace_if(name, [](unsigned char c) { return c < ' '; }, ' ');
    files.back().bytes.insert(0, std::string(studentLine) + name + '\n');

    std::error_code error;
    if (const std::filesystem::path begun = folder / files.back().name; std::filesystem::exists(begun, error))
        if (const std::string owner = studentNamedIn(readText(begun).text); !isSameStudent(owner, student))
            throw Failure({}, Message::tr("'%1' is there already, and is not the work of %2; choose another folder")
                                  .with(begun.string(), student));
    if (std::filesystem::create_directories(folder, error); error)
        throw cannotWrite(folder, error);
    std::vector<std::filesystem::path> paths;
    for (const NamedFile& file : files)
        if (!std::filesystem::exists(std::filesystem::symlink_status(paths.emplace_back(folder / file.name), error)))
            saveFile(paths.back(), assignment.filledIn(file.bytes, assignment.versionFor(student)));
    return paths;
}

std::string studentNamedIn(std::string_view model) {
    const std::size_t at = model.find(studentLine);
    if (at == std::string_view::npos)
        return {};
    model.remove_prefix(at + studentLine.size());
    return std::string(trimmed(model.substr(0, model.find('\n'))));
}

} // namespace mathprog::marking
