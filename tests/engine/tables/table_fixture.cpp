#include "tests/engine/tables/table_fixture.h"

#include "engine/eval/translator.h"
#include "tests/engine/tables/unix_shell.h"

namespace mathprog {

TableRequest TableTest::request(const Words& arguments, const Words& fields) {
    TableRequest asked{{arguments[0]}};
    for (const std::string& argument : std::span(arguments).subspan(1))
        asked.arguments.push_back({argument});
    for (const std::string& field : fields) {
        using Use = TableField::Use;
        const Use use = field[0] == '#' ? Use::Numeric : field[0] == '$' ? Use::Symbolic : Use::Key;
        asked.fields.push_back({field.substr(use != Use::Key), {}, use});
    }
    return asked;
}

std::string TableTest::read(const Words& arguments, const Words& fields) {
    said.clear();
    try {
        const auto reader = openTableReader(request(arguments, fields), context);
        std::string table;
        for (std::vector<Symbol> record(fields.size()); reader->next(record); table.back() = '|') {
            for (const Symbol value : record)
                table += (value.isNone() ? "." : quotedText(value)) + ' ';
        }
        return table.substr(0, table.size() - 1);
    } catch (const Failure& failure) {
        return formatDiagnostic(failure.diagnostic);
    }
}

std::string TableTest::write(const Words& arguments, const Words& fields, const Rows& rows, bool commit) {
    said.clear();
    try {
        const auto writer = openTableWriter(request(arguments, fields), context);
        for (const auto& row : rows) {
            std::vector<Symbol> record;
            record.reserve(row.size());
            for (const auto& value : row)
                record.push_back(value.index() == 0 ? Symbol(std::get<0>(value)) : strings.intern(std::get<1>(value)));
            writer->write(record);
        }
        if (commit)
            writer->commit();
        return {};
    } catch (const Failure& failure) {
        return formatDiagnostic(failure.diagnostic);
    }
}

std::string TableTest::generate(const std::string& model) {
    struct Listener : TranslatorListener {
        void output(OutputStream /*stream*/, std::string_view text) override { heard += text; }
        void diagnostic(const Diagnostic& found) override {
            heard += found.severity == Severity::Error ? formatDiagnostic(found) : "";
        }
        std::string heard;
    } listener;
    Translator translator(
        {.baseFolder = folder.path(), .connections = context.connections, .confinement = context.confinement},
        std::make_shared<Sources>(), listener, stopper.get_token());
    if (translator.read({"m.mod", {model}}, {}) == Translator::Outcome::Done)
        translator.generate();
    return listener.heard;
}

std::string TableTest::shell(const std::string& command) const {
    const std::string line = "cd '" + unixName(folder.path()) + "' && { " + command + "\n} >shell.log 2>&1";
    EXPECT_EQ(runInUnixShell(line), 0) << command << '\n' << folder.read("shell.log");
    return folder.read("shell.log");
}

} // namespace mathprog
