#include "ui/run/current_inputs.h"

#include "engine/tables/setup/input_files.h"
#include "ui/editor/documents.h"
#include "ui/project/run_choice.h"
#include "ui/widgets/plain_text.h"

#include <QFileInfo>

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

std::vector<std::filesystem::path> namedTableFiles(const RunChoice& choice, const Documents& documents,
                                                   std::span<const Connection> connections) {
    const Document* model = documents.named(choice.model());
    if (!model || model->kind() != FileKind::Model)
        return {};
    return inputTableFiles(SourceFile({}, std::string(model->bytes())), toPath(QFileInfo(model->name()).absolutePath()),
                           connections);
}

} // namespace mathprog::ui
