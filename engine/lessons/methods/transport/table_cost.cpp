#include "engine/lessons/methods/transport/table_cost.h"

#include "engine/lessons/steps/step_text.h"

namespace mathprog {

std::string TableCost::marked() const {
    if (isFinite())
        return markedNumber(rest);
    std::string text = ms.sign() < 0 ? "−" : "";
    text += ms.abs() == 1 ? "M" : markedNumber(ms.abs()) + 'M';
    if (!rest.isZero())
        text.append(rest.sign() < 0 ? "−" : "+").append(markedNumber(rest.abs()));
    return text;
}

std::string TableCost::markedOperand() const {
    return sign() < 0 || (!isFinite() && !rest.isZero()) ? '(' + marked() + ')' : marked();
}

} // namespace mathprog
