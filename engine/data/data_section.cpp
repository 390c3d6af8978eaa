#include "engine/data/data_section.h"

#include "engine/data/block_mistakes.h"

namespace mathprog {
namespace {

using enum TokenKind;

/// Reports and drops the later blocks for one set, or for one member of an indexed set.
void dropRepeatedSets(const Model& model, ModelData& data, Diagnostics& diagnostics) {
    for (const Declaration* declaration : model.declarations) {
        if (declaration->kind != Statement::Kind::Set || data.sets[declaration->index].size() < 2)
            continue;
        std::vector<SetData>& given = data.sets[declaration->index];
        Set seen(declaration->subscriptCount());
        std::size_t kept = 0;
        for (SetData& member : given) {
            if (const Position first = seen.insert(member.subscripts.data()); first == kept) {
                std::swap(given[kept], member);
                ++kept;
            } else {
                diagnostics.add(
                    errorAt(
                        member.origin,
                        Message::tr("'%1' already has data; all its values go in one block").with(member.origin.text()))
                        .note(Message::tr("it is first given here"), given[first].origin));
            }
        }
        given.resize(kept);
    }
}

} // namespace

ModelData roomForData(const Model& model) {
    std::size_t parameterPlaces = 0;
    std::size_t setPlaces = 0;
    for (std::size_t index = 0; index < model.declarations.size(); ++index) {
        if (model.declarations[index]->kind == Statement::Kind::Parameter)
            parameterPlaces = index + 1;
        else if (model.declarations[index]->kind == Statement::Kind::Set)
            setPlaces = index + 1;
    }
    ModelData data;
    data.parameters.resize(parameterPlaces);
    data.sets.resize(setPlaces);
    return data;
}

Diagnostic dataSectionIgnored(const Model& model) {
    if (model.file->text()[*model.dataSection - 1] != ';')
        return warningAt(
            {model.file, *model.dataSection - 4, *model.dataSection},
            Message::tr(
                "as in glpsol, the model ends at 'data' because the run has a data file; the rest of this file is ignored"));
    return warningAt({model.file, *model.dataSection - 1, *model.dataSection},
                     Message::tr("this data section is ignored, because the run has a data file"));
}

// data section ::= [ "data" ";" ] { block } [ "end" ";" ]
void readDataSection(const SourceFile& file, std::size_t offset, const Model& model, StringPool& strings,
                     ModelData& data, Diagnostics& diagnostics, const std::stop_token& stop, bool isOverlay) {
    auto scope = std::make_shared<DataScope>(DataScope{file, model, strings, isOverlay});
    std::optional<TokenStream> tokens(std::in_place, file, Section::Data, offset, diagnostics);
    if (offset == 0 && tokens->acceptWord("data") && !tokens->accept(Semicolon))
        diagnostics.add(tokens->missingSemicolon());
    while (!tokens->at(End) && !tokens->atWord("end") && !diagnostics.full()) {
        throwIfStopped(stop);
        if (tokens->at(Semicolon)) {
            diagnostics.add(beyondGlpsol(tokens->advance(), Message::tr("a ';' that ends no statement")));
            continue;
        }
        BlockReader reader(scope, *tokens, data, stop);
        if (const auto resume = readBlock(file, reader, *tokens))
            tokens.emplace(file, Section::Data, *resume, diagnostics);
    }
    dropRepeatedSets(model, data, diagnostics);
}

} // namespace mathprog
