#include "ui/run/current_inputs.h"

#include "ui/project/run_choice.h"

#include <algorithm>

namespace mathprog::ui {

std::vector<InputRecord> recordInputs(const RunChoice& choice, const Documents& documents) {
    std::vector<InputRecord> inputs;
    for (const QString& name : QStringList(choice.model()) + choice.data())
        inputs.emplace_back(name, documents);
    return inputs;
}

bool areCurrentInputs(const std::vector<InputRecord>& inputs, const RunChoice& choice, const Documents& documents) {
    return std::ranges::equal(inputs, QStringList(choice.model()) + choice.data(), {}, &InputRecord::name) &&
           std::ranges::none_of(inputs, [&](const InputRecord& input) { return input.hasChanged(documents); });
}

} // namespace mathprog::ui
