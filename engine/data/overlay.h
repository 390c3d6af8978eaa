#pragma once

#include "engine/data/model_data.h"
#include "engine/data/resolved_override.h"

#include <stop_token>

namespace mathprog {

/// A data file whose values take the place of earlier ones.
class Overlay {
public:
    /// Reads the file into `sources`. Mistakes in it go to `diagnostics`. Throws a Failure when it cannot be read.
    Overlay(const std::string& path, const Model& model, StringPool& strings, Sources& sources,
            Diagnostics& diagnostics, const std::stop_token& stop);

    /// One for each value of a parameter.
    std::vector<ResolvedOverride> overrides() const;
    const ModelData& data() const { return data_; }
    /// The sets that it gives.
    std::vector<const Declaration*> sets() const;
    /// Whether it has a set or a default, which no override can stand for.
    bool changesStructure() const;
    /// Puts its sets and defaults in the place of those in `data`.
    void replaceStructure(ModelData& data) const;

private:
    const Model& model_;
    ModelData data_;
};

} // namespace mathprog
