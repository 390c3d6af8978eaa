#include "engine/data/overlay.h"

#include "engine/data/data_section.h"
#include "engine/semantics/solution_use.h"
#include "engine/text/input_file.h"

namespace mathprog {

Overlay::Overlay(const std::string& path, const Model& model, StringPool& strings, Sources& sources,
                 Diagnostics& diagnostics, const std::stop_token& stop)
    : model_(model), data_(roomForData(model)) {
    readDataSection(sources.add(path, readText(path).text), 0, model, strings, data_, diagnostics, stop, true);
    const auto isResult = computedFromSolution(model);
    for (std::size_t index = 0; index < data_.parameters.size(); ++index)
        if (const Span origin = data_.parameters[index].origin; origin.file && isResult[index])
            diagnostics.add(
                errorAt(origin, Message::tr("'%1' cannot be overridden, because it is computed from the solution")
                                    .with(model.declarations[index]->name.text())));
}

std::vector<ResolvedOverride> Overlay::overrides() const {
    std::vector<ResolvedOverride> all;
    for (std::size_t index = 0; index < data_.parameters.size(); ++index) {
        const ParameterData& given = data_.parameters[index];
        for (std::size_t k = 0; given.keys && k < std::min(given.keys->size(), given.values.size()); ++k) {
            std::vector<Symbol> subscripts(given.keys->dimension());
            given.keys->get(k, subscripts.data());
            all.push_back({.declaration = model_.declarations[index],
                           .subscripts = std::move(subscripts),
                           .value = given.values[k],
                           .origin = given.origin});
        }
    }
    return all;
}

std::vector<const Declaration*> Overlay::sets() const {
    std::vector<const Declaration*> given;
    for (std::size_t index = 0; index < data_.sets.size(); ++index)
        if (!data_.sets[index].empty())
            given.push_back(model_.declarations[index]);
    return given;
}

bool Overlay::changesStructure() const {
    return !sets().empty() ||
           std::ranges::any_of(data_.parameters, [](const ParameterData& given) { return !given.fallback.isNone(); });
}

void Overlay::replaceStructure(ModelData& data) const {
    for (std::size_t index = 0; index < data_.parameters.size(); ++index) {
        if (const ParameterData& given = data_.parameters[index]; !given.fallback.isNone()) {
            data.parameters[index].fallback = given.fallback;
            data.parameters[index].fallbackSpan = given.fallbackSpan;
        }
    }
    for (std::size_t index = 0; index < data_.sets.size(); ++index) {
        for (const SetData& member : data_.sets[index]) {
            std::erase_if(data.sets[index], [&](const SetData& old) { return old.subscripts == member.subscripts; });
            data.sets[index].push_back(member);
        }
    }
}

} // namespace mathprog
