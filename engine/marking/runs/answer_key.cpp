#include "engine/marking/runs/answer_key.h"

#include "engine/system/file.h"
#include "engine/text/diagnostic.h"
#include "engine/text/input_file.h"
#include "engine/text/words.h"

#include <algorithm>

namespace mathprog::marking {
namespace {

namespace fs = std::filesystem;

NamedFile loaded(const fs::path& path) {
    return {path.filename().string(), readBytes(path)};
}

class KeyRunner {
public:
    KeyRunner(const AnswerKey& key, const TrialLimits& limits, const std::stop_token& stop)
        : key_(key), limits_(limits), stop_(stop) {}

    std::optional<KeyCase> tryWith(std::vector<NamedFile> data, std::vector<Override> overrides = {}) {
        TrialResult result = runTrial({.model = key_.model,
                                       .data = data,
                                       .folder = parentFolder(key_.path),
                                       .overrides = overrides,
                                       .listsInputs = true},
                                      limits_, stop_);
        if (!result.error)
            return KeyCase{std::move(data), std::move(overrides), std::move(result.model), std::move(result.inputs)};
        lastError_ = atLine(result.error->line, result.error->reason);
        return std::nullopt;
    }

    KeyCase require(std::vector<NamedFile> data, std::vector<Override> overrides = {}) {
        const std::string names = KeyCase{data}.name();
        if (std::optional<KeyCase> found = tryWith(std::move(data), std::move(overrides)))
            return std::move(*found);
        throw Failure(
            {}, names.empty()
                    ? Message::tr("the key '%1' does not run: %2").with(key_.model.name, lastError_)
                    : Message::tr("the key '%1' does not run with '%2': %3").with(key_.model.name, names, lastError_));
    }

private:
    const AnswerKey& key_;
    const TrialLimits& limits_;
    const std::stop_token& stop_;
    Message lastError_;
};

std::vector<fs::path> filesBeside(const fs::path& key) {
    std::vector<fs::path> files;
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(parentFolder(key), ignored))
        if (entry.is_regular_file(ignored))
            files.push_back(entry.path());
    std::ranges::sort(files, {}, [&](const fs::path& file) { return std::pair(file.stem() != key.stem(), file); });
    return files;
}

std::vector<KeyCase> givenCases(KeyRunner& runner, const std::vector<fs::path>& data) {
    std::vector<NamedFile> files;
    std::ranges::transform(data, std::back_inserter(files), loaded);
    std::optional<KeyCase> first = runner.tryWith({files.front()});
    if (!first)
        return {runner.require(std::move(files))};
    std::vector<KeyCase> cases = {std::move(*first)};
    for (std::size_t at = 1; at < files.size(); ++at)
        cases.push_back(runner.require({files[at]}));
    return cases;
}

std::vector<KeyCase> foundCases(KeyRunner& runner, AnswerKey& key, bool isAmongSubmissions) {
    constexpr std::size_t mostCases = 20;
    std::vector<KeyCase> cases;
    if (std::optional<KeyCase> own = runner.tryWith({}))
        cases.push_back(std::move(*own));
    if (!cases.empty() && cases.front().inputs.empty())
        return cases;
    const std::string stem = key.path.stem().string();
    for (const fs::path& file : filesBeside(key.path)) {
        const std::string name = file.filename().string();
        if (roleOfFile(name) != FileRole::Data || (isAmongSubmissions && !name.starts_with(stem)) ||
            cases.size() >= mostCases)
            continue;
        if (file.stem() == stem)
            cases.push_back(runner.require({loaded(file)}));
        else if (std::optional<KeyCase> other = runner.tryWith({loaded(file)}))
            cases.push_back(std::move(*other));
        else
            continue;
        key.files.push_back(file);
    }
    if (cases.empty())
        cases.push_back(runner.require({}));
    return cases;
}

} // namespace

std::string KeyCase::name() const {
    std::vector<std::string> names;
    std::ranges::transform(data, std::back_inserter(names), &NamedFile::name);
    return joined(names, " + ");
}

AnswerKey loadAnswerKey(const fs::path& path, const std::vector<fs::path>& data, bool isAmongSubmissions,
                        const TrialLimits& limits, const std::stop_token& stop) {
    AnswerKey key = {.path = path, .model = loaded(path), .files = data};
    key.files.push_back(path);
    for (const fs::path& file : filesBeside(path))
        if (const std::string name = file.filename().string();
            roleOfFile(name) == FileRole::Table && key.model.bytes.find(name) != std::string::npos) {
            key.tables.push_back(loaded(file));
            key.files.push_back(file);
        }
    KeyRunner runner(key, limits, stop);
    key.others = data.empty() ? foundCases(runner, key, isAmongSubmissions) : givenCases(runner, data);
    key.main = std::move(key.others.front());
    key.others.erase(key.others.begin());
    return key;
}

KeyCase runKeyWith(const AnswerKey& key, std::vector<Override> overrides, const TrialLimits& limits,
                   const std::stop_token& stop) {
    return KeyRunner(key, limits, stop).require(key.main.data, std::move(overrides));
}

} // namespace mathprog::marking
