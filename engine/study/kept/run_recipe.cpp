#include "engine/study/kept/run_recipe.h"

#include "engine/eval/inspector.h"
#include "engine/project/scenarios.h"
#include "engine/run/run.h"
#include "engine/study/kept/kept_json.h"
#include "engine/syntax/tree.h"
#include "engine/tables/setup/input_files.h"
#include "engine/text/input_file.h"

#include <fstream>
#include <zlib.h>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

void addBytes(InputStamp& stamp, std::string_view bytes) {
    stamp.size += bytes.size();
    stamp.checksum =
        static_cast<std::uint32_t>(crc32_z(stamp.checksum, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

/// A file that cannot be read counts as empty.
InputStamp stampOfFile(const fs::path& path, bool isText) {
    InputStamp stamp{path, isText};
    std::error_code missing;
    if (isText && fs::is_regular_file(path, missing)) {
        try {
            addBytes(stamp, readText(path).text);
        } catch (const Failure&) {
            return stamp;
        }
    }
    // SQLite may have the latest changes in its log.
    std::string piece(1 << 16, '\0');
    for (const fs::path& part : {path, fs::path(path).concat("-wal")}) {
        if (isText || !fs::is_regular_file(part, missing))
            continue;
        for (std::ifstream file(part, std::ios::binary); file.read(piece.data(), std::ssize(piece)).gcount() > 0;)
            addBytes(stamp, {piece.data(), static_cast<std::size_t>(file.gcount())});
    }
    return stamp;
}

} // namespace

RunRecipe RunRecipe::of(const Project& project, const RunConfiguration& run) {
    return {run, inheritedOverrides(project.runs, run)};
}

void RunRecipe::stamp(const std::vector<RunInput>& texts, const std::vector<fs::path>& tables) {
    inputs.clear();
    for (const RunInput& text : texts) {
        inputs.push_back(text.content ? InputStamp{text.path, true} : stampOfFile(text.path, true));
        if (text.content)
            addBytes(inputs.back(), text.content->text);
    }
    for (const std::vector<Override>* overrides : {&inherited, &run.overrides})
        for (const Override& one : *overrides)
            if (one.kind == Override::Kind::Overlay)
                inputs.push_back(stampOfFile(one.target, true));
    for (const fs::path& table : tables)
        inputs.push_back(stampOfFile(table.lexically_normal(), false));
}

bool RunRecipe::isAskedBy(const Project& project) const {
    const auto now = std::ranges::find(project.runs, run.name, &RunConfiguration::name);
    if (now == project.runs.end())
        return false;
    RunConfiguration asked = *now;
    asked.base = run.base;
    return asked == run && inheritedOverrides(project.runs, *now) == inherited;
}

std::optional<fs::path> RunRecipe::changedInput() const {
    for (const InputStamp& stamp : inputs)
        if (stampOfFile(stamp.path, stamp.isText) != stamp)
            return stamp.path;
    return inputs.empty() ? std::optional(run.model) : std::nullopt;
}

std::vector<fs::path> tableFilesOf(const RunResult& run, const TranslatorOptions& options,
                                   const std::stop_token& stop) {
    const auto compute = [&](std::string_view expression) -> std::string {
        try {
            const Evaluation answer = run.inspector->evaluate("printf '%s', " + std::string(expression) + ';', stop);
            return answer.errors.empty() ? answer.text : "";
        } catch (const Stopped&) {
            return {};
        }
    };
    if (!run.inspector || run.inspector->objects().empty())
        return {};
    try {
        return inputTableFiles(*run.inspector->objects().front().statement.file, options.baseFolder,
                               options.connections.named, compute);
    } catch (const std::exception&) {
        // A run that has used up the memory must still deliver its result.
        return {};
    }
}

std::string recipeText(const RunRecipe& recipe, const fs::path& folder) {
    const auto relative = [&](const fs::path& path) { return path.lexically_proximate(folder).generic_string(); };
    const auto listOf = [&](const std::vector<Override>& overrides) {
        KeptJson list = KeptJson::array();
        for (const Override& one : overrides)
            list.push_back(
                {one.kind == Override::Kind::Overlay ? relative(one.target) : one.target, one.value, one.kind});
        return list;
    };
    const RunConfiguration& run = recipe.run;
    KeptJson json = {
        {"name", run.name},           {"model", relative(run.model)},       {"data", KeptJson::array()},
        {"options", run.options},     {"overrides", listOf(run.overrides)}, {"inherited", listOf(recipe.inherited)},
        {"inputs", KeptJson::array()}};
    for (const fs::path& data : run.data)
        json["data"].push_back(relative(data));
    if (run.seed)
        json["seed"] = *run.seed;
    if (run.dialect)
        json["dialect"] = *run.dialect;
    for (const InputStamp& stamp : recipe.inputs)
        json["inputs"].push_back({relative(stamp.path), stamp.isText, stamp.size, stamp.checksum});
    return keptText(json);
}

RunRecipe readRecipe(std::string_view text, const fs::path& folder) {
    const auto pathOf = [&](const KeptJson& json) { return (folder / json.get<std::string>()).lexically_normal(); };
    const auto overridesIn = [&](const KeptJson& list) {
        std::vector<Override> overrides;
        for (const KeptJson& one : list) {
            const Override::Kind kind = keptChoice(one.at(2), Override::Kind::Overlay);
            overrides.push_back(
                {kind == Override::Kind::Overlay ? pathOf(one.at(0)).string() : one.at(0).get<std::string>(),
                 one.at(1).get<std::string>(), kind});
        }
        return overrides;
    };
    return readKept(text, [&](const KeptJson& json) {
        // One by one, because GCC 12 destroys the members of nested braces twice when a later one throws.
        RunRecipe recipe;
        json.at("name").get_to(recipe.run.name);
        json.at("options").get_to(recipe.run.options);
        recipe.run.model = pathOf(json.at("model"));
        recipe.run.overrides = overridesIn(json.at("overrides"));
        recipe.inherited = overridesIn(json.at("inherited"));
        for (const KeptJson& data : json.at("data"))
            recipe.run.data.push_back(pathOf(data));
        if (json.contains("seed") && json.at("seed").is_number_integer())
            recipe.run.seed = json.at("seed").get<int>();
        if (json.contains("dialect"))
            recipe.run.dialect = keptChoice(json.at("dialect"), Language::Ampl);
        for (const KeptJson& stamp : json.at("inputs")) {
            requireSound(stamp.at(2).is_number_unsigned());
            recipe.inputs.push_back({pathOf(stamp.at(0)), stamp.at(1).get<bool>(), stamp.at(2).get<std::size_t>(),
                                     static_cast<std::uint32_t>(keptCount(stamp.at(3)))});
        }
        return recipe;
    });
}

} // namespace mathprog
