#include "engine/eval/environment/model_inputs.h"

#include "engine/data/data_section.h"
#include "engine/rewrite/offer.h"
#include "engine/semantics/resolver.h"
#include "engine/syntax/parser.h"
#include "engine/text/utf8.h"
#include "engine/textbook/conversion.h"

#include <algorithm>

namespace mathprog {
namespace {

const SourceFile& open(ModelInputs& inputs, SourceText&& text, Diagnostics& diagnostics) {
    const Encoding& encoding = text.content.format.encoding;
    const SourceFile& file = inputs.sources->add(std::move(text.name), std::move(text.content.text));
    inputs.texts.push_back({&file, encoding});
    if (encoding.isLegacy() && !inputs.legacyEncoding && !isAscii(file.text()))
        inputs.legacyEncoding = encoding;
    if (!encoding.isLegacy() && (encoding.byteOrderMark || encoding.name != "UTF-8"))
        diagnostics.add(beyondGlpsol({&file}, Message::tr("a file in UTF-16, or with a byte-order mark")));
    return file;
}

std::string linesRead(const SourceFile& file, std::size_t end) {
    const std::string_view text = std::string_view(file.text()).substr(0, end);
    std::size_t lines = text.empty() || text.back() == '\n' ? 0 : 1;
    for (std::size_t at = text.find('\n'); at != text.npos; at = text.find('\n', at + 1))
        ++lines;
    return std::to_string(lines) + (lines == 1 ? " line" : " lines") + " were read\n";
}

} // namespace

void ModelInputs::read(SourceText modelText, std::vector<SourceText> dataTexts, TranslatorListener& listener,
                       Diagnostics& diagnostics, const std::stop_token& stop) {
    const auto say = [&](std::string line) { listener.log(log.emplace_back(std::move(line))); };
    const SourceFile& file = open(*this, std::move(modelText), diagnostics);
    say("Reading model section from " + file.name() + "...\n");
    model = parseModel(file, diagnostics, !dataTexts.empty());
    resolveModel(*model, diagnostics);
    offerLinearForms(*model, diagnostics);
    offerConversion(*model, diagnostics);

    data = roomForData(*model);
    if (model->dataSection && dataTexts.empty()) {
        say("Reading data section from " + file.name() + "...\n");
        readDataSection(file, *model->dataSection, *model, *strings, data, diagnostics, stop);
    } else if (model->dataSection) {
        diagnostics.add(dataSectionIgnored(*model));
    }
    say(linesRead(file, model->dataSection && !dataTexts.empty() ? *model->dataSection : file.text().size()));
    for (SourceText& text : dataTexts) {
        const SourceFile& dataFile = open(*this, std::move(text), diagnostics);
        say("Reading data section from " + dataFile.name() + "...\n");
        readDataSection(dataFile, 0, *model, *strings, data, diagnostics, stop);
        say(linesRead(dataFile, dataFile.text().size()));
    }
}

bool ModelInputs::cameFrom(const SourceText& modelText, const std::vector<SourceText>& dataTexts) const {
    const auto same = [](const Text& known, const SourceText& given) {
        return known.file->name() == given.name && known.encoding == given.content.format.encoding &&
               known.file->text() == given.content.text;
    };
    return same(texts.front(), modelText) && std::ranges::equal(std::span(texts).subspan(1), dataTexts, same);
}

} // namespace mathprog
