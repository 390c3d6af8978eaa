#include "engine/data/model_data.h"

#include "engine/values/tuple_buffer.h"

namespace mathprog {

void takeColumn(ParameterData& data, std::string_view name, const std::shared_ptr<const KeyList>& keys,
                Buffer<Symbol> column, Locate locate) {
    const int dimension = keys->dimension();
    TupleBuffer key(dimension);
    data.keys = keys;
    data.locate = std::move(locate);
    if (std::any_of(column.begin(), column.end(), [](Symbol value) { return value.isNone(); })) {
        auto given = std::make_shared<KeyList>(dimension);
        auto rows = std::make_shared<Buffer<Position>>();
        for (Position row = 0; row < column.size(); ++row) {
            if (column[row].isNone())
                continue;
            column[rows->size()] = column[row];
            keys->get(row, key.data());
            given->append(key.data());
            rows->push(row);
        }
        column.truncate(rows->size());
        data.keys = given;
        data.locate = [rows, byRow = data.locate](std::size_t tuple, int component) {
            return byRow((*rows)[tuple], component);
        };
    }
    data.values = std::move(column);

    if (const auto repeat = data.keys->firstRepeat()) {
        data.keys->get(repeat->again, key.data());
        throw Failure(errorAt(data.locate(repeat->again, dimension),
                              Message::tr("%1 already has a value").with(memberText(name, key.tuple())))
                          .note(Message::tr("it is first given here"), data.locate(repeat->first, dimension)));
    }
}

void takeElements(SetData& data, std::string_view name, const KeyList& elements, Locate locate) {
    data.locate = std::move(locate);
    if (const auto repeat = elements.firstRepeat()) {
        TupleBuffer element(elements.dimension());
        elements.get(repeat->again, element.data());
        const int last = elements.dimension() - 1;
        throw Failure(errorAt(data.locate(repeat->again, last),
                              Message::tr("%1 is already in the set %2").with(tupleText(element.tuple()), name))
                          .note(Message::tr("it is first given here"), data.locate(repeat->first, last)));
    }
    data.elements = elements.toSet();
}

bool looksLikeRange(Symbol symbol) {
    if (!symbol.isString())
        return false;
    const std::string_view text = symbol.string();
    return text == ".." || (text.find("..") != text.npos && text[0] >= '0' && text[0] <= '9');
}

Message noRangesInData() {
    return Message::tr("data are plain values, so this is a symbol and not a range; list the elements, or define the "
                       "set in the model with ':='");
}

} // namespace mathprog
