#include "engine/assist/analysis.h"

#include <algorithm>
#include <unordered_set>

namespace mathprog {

std::string compactText(std::string_view text) {
    std::string compact;
    std::copy_if(text.begin(), text.end(), std::back_inserter(compact), [](unsigned char c) { return c > ' '; });
    return compact;
}

const Declaration* Analysis::find(std::string_view name) const {
    const auto found = declared.find(name);
    return found == declared.end() ? nullptr : found->second;
}

const Declaration* Analysis::declarationOf(const Occurrence& occurrence) const {
    const auto found = std::find_if(model->declarations.begin(), model->declarations.end(),
                                    [&](const Declaration* one) { return one->name == occurrence.home; });
    return found == model->declarations.end() ? nullptr : *found;
}

const DataOutline* Analysis::outlineOf(const SourceFile* file) const {
    const auto found = std::find_if(dataSections.begin(), dataSections.end(),
                                    [&](const DataOutline& outline) { return outline.file == file; });
    return found == dataSections.end() ? nullptr : &*found;
}

std::vector<const DataOutline*> Analysis::runData() const {
    std::vector<const DataOutline*> read;
    for (const SourcePtr& file : files.data.empty() ? std::vector{files.model} : files.data)
        if (const DataOutline* outline = outlineOf(file.get()))
            read.push_back(outline);
    return read;
}

const Occurrence* Analysis::occurrenceAt(const SourceFile* file, std::uint32_t offset) const {
    const auto found = std::find_if(occurrences.begin(), occurrences.end(), [&](const Occurrence& one) {
        return one.span.file == file && one.span.begin <= offset && offset <= one.span.end;
    });
    return found == occurrences.end() ? nullptr : &*found;
}

std::vector<Occurrence> Analysis::occurrencesOf(const Occurrence& one) const {
    std::vector<Occurrence> same;
    std::copy_if(occurrences.begin(), occurrences.end(), std::back_inserter(same),
                 [&](const Occurrence& other) { return other.home == one.home; });
    return same;
}

const Elements* Analysis::elementsOf(const Expr& set) const {
    const auto found = elements.find(compactText(set.span.text()));
    return found == elements.end() ? nullptr : &found->second;
}

std::vector<std::string> Analysis::valuesOf(SetColumn column) const {
    if (!elementsOf(*column.set))
        column = originOf(column);
    std::vector<std::string> values;
    std::unordered_set<std::string_view> seen;
    if (const Elements* known = elementsOf(*column.set))
        for (const std::vector<std::string>& tuple : known->tuples)
            if (column.column < std::ssize(tuple) && seen.insert(tuple[column.column]).second)
                values.push_back(tuple[column.column]);
    return values;
}

} // namespace mathprog
