#include "engine/eval/statements/skipped_output.h"

#include "engine/eval/compile/loop.h"
#include "engine/eval/statements/output.h"

namespace mathprog {

Message skippedOutputNote() {
    return Message::tr("this output was skipped; only Run writes files and databases");
}

void skipTable(Context& context, const Table& table, Output& output) {
    context.remark({Severity::Note, skippedOutputNote(), table.name});
    const Compiler compiler(context);
    for (std::size_t k = 0; k < table.operands.size(); ++k)
        if (const Symbol argument = compiler.scalar(*table.operands[k]).value(); k == 1)
            output.noteSkipped(plainText(argument));
    std::vector<Scalar> values;
    values.reserve(table.columns.size());
    for (const Table::Column& column : table.columns)
        values.push_back(compiler.inside(table.domain).scalar(*column.value));
    std::vector<Symbol> record(values.size());
    compiler.loop(*table.domain).forEach([&] { evaluateAll(values, record.data()); });
}

void warnOfSkippedOutput(Context& context, const Table& table, const Output& output) {
    if (output.skipped().empty() || table.operands.size() < 2 || table.operands[1]->varies)
        return;
    const Expr& place = *table.operands[1];
    if (output.skipped().contains(plainText(Compiler(context).scalar(place).value())))
        context.remark(warningAt(place.span, Message::tr("this is read as an earlier run left it, because sweeps and "
                                                         "sliders skip the model's output to it")));
}

} // namespace mathprog
