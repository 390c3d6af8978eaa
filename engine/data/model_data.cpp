#include "engine/data/model_data.h"

#include "engine/values/tuple_buffer.h"

namespace mathprog {

void takeColumn(ParameterData& data, std::string_view name, const SetPtr& keys, Buffer<Symbol> column, Locate locate) {
    const int dimension = keys->dimension();
    data.keys = keys;
    data.locate = std::move(locate);
    if (std::any_of(column.begin(), column.end(), [](Symbol value) { return value.isNone(); })) {
        auto given = std::make_shared<Set>(dimension);
        auto rows = std::make_shared<Buffer<Position>>();
        for (Position row = 0; row < column.size(); ++row) {
            if (column[row].isNone())
                continue;
            column[rows->size()] = column[row];
            given->append(keys->flat() + row * dimension);
            rows->push(row);
        }
        column.truncate(rows->size());
        data.keys = given;
        data.locate = [rows, byRow = data.locate](std::size_t tuple, int component) {
            return byRow((*rows)[tuple], component);
        };
    }
    data.values = std::move(column);

    const Position repeat = data.keys->firstRepeat();
    if (repeat == absent)
        return;
    const Symbol* const key = data.keys->flat() + repeat * dimension;
    throw Failure(errorAt(data.locate(repeat, dimension),
                          Message::tr("%1 already has a value").with(memberText(name, {key, key + dimension})))
                      .note(Message::tr("it is first given here"), data.locate(data.keys->find(key), dimension)));
}

void requireDistinct(const Set& elements, std::string_view name, const Locate& locate) {
    const Position repeat = elements.firstRepeat();
    if (repeat == absent)
        return;
    TupleBuffer element(elements.dimension());
    elements.get(repeat, element.data());
    const int last = elements.dimension() - 1;
    throw Failure(
        errorAt(locate(repeat, last), Message::tr("%1 is already in the set %2").with(tupleText(element.tuple()), name))
            .note(Message::tr("it is first given here"), locate(elements.find(element.data()), last)));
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
