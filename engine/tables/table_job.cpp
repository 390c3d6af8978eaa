#include "engine/tables/table_job.h"

#include "engine/system/one_of.h"
#include "engine/tables/confinement.h"
#include "engine/text/near_name.h"
#include "engine/text/utf8.h"
#include "engine/text/words.h"

#include <utility>

namespace mathprog {

TableJob::TableJob(TableRequest asked, TableContext& run) : request(std::move(asked)), context(run) {
    findConnection();
    findDriver();
    if (request.arguments.empty() || target().text.empty())
        throw Failure(request.driver.span, opensFile(driver)
                                               ? Message::tr("the name of a file must follow the driver's")
                                               : Message::tr("a connection string must follow the driver's name"));
    if (!speaksSql(driver))
        options = parseDriverOptions(std::span(request.arguments).subspan(1));
    if (driver == DriverKind::Xlsx || driver == DriverKind::Sqlite)
        beyond(request.driver.span, Message::tr("the table driver \"%1\"").with(request.driver.text));
    if (connection)
        beyond(target().span, Message::tr("named connections"));
    // What glpsol would make of the table without them is not worked out, so this is the last note for it.
    if (!speaksSql(driver) && options.others.size() + 1 < request.arguments.size() && !std::exchange(beyond_, true))
        report({.severity = Severity::Note,
                .message = Message::tr("this works here, but glpsol ignores the options of a table driver"),
                .span = request.arguments.back().span,
                .isBeyondGlpsol = true});
}

void TableJob::findConnection() {
    const bool standsAlone = request.driver.text.starts_with('@');
    if (standsAlone)
        request.arguments.insert(request.arguments.begin(), request.driver);
    if (request.arguments.empty() || !target().text.starts_with('@'))
        return;
    const std::string name = target().text.substr(1);
    const Span span = target().span;
    NearName near(name);
    for (const Connection& known : context.connections.named) {
        near.offer(known.name);
        if (known.name == name)
            connection = known;
    }
    if (!connection) {
        // To glpsol, "@2024.csv" is a file.
        std::error_code ignored;
        if (!standsAlone && (path().has_extension() || std::filesystem::exists(path(), ignored)))
            return;
        Diagnostic unknown = errorAt(span, Message::tr("there is no connection named '%1'").with(name));
        if (near.best())
            unknown.note(Message::tr("did you mean '%1'?").with(*near.best()));
        if (context.connections.named.empty())
            unknown.note(
                Message::tr("connections are kept in a project file; open the project, or name it with --project"));
        throw Failure(std::move(unknown));
    }
    if (standsAlone)
        request.driver.text = connection->driver;
    if (driverNamed(request.driver.text) != driverNamed(connection->driver))
        throw Failure(request.driver.span, Message::tr("the connection '%1' is for the driver \"%2\", not \"%3\"")
                                               .with(name, connection->driver, request.driver.text));
    request.arguments[0].text = connection->target;
    if (const auto kind = driverNamed(connection->driver); kind && !speaksSql(*kind)) {
        auto place = request.arguments.begin();
        for (const std::string& option : connection->options)
            place = request.arguments.insert(place + 1, {option, span});
    }
}

void TableJob::findDriver() {
    if (const auto named = driverNamed(request.driver.text)) {
        driver = *named;
        return;
    }
    // Where the driver was left out, a connection string with its password stands in its place.
    const std::string shown = request.driver.text.substr(0, request.driver.text.find('='));
    Diagnostic unknown = errorAt(request.driver.span, Message::tr("there is no table driver \"%1\"").with(shown));
    std::vector<std::string> names;
    for (const DriverKind kind : allDrivers) {
        names.push_back(enclosed(driverName(kind), '"'));
        if (lowerCase(driverName(kind)) == lowerCase(shown))
            unknown.mend(request.driver.span, names.back());
    }
    throw Failure(unknown.note(Message::tr("the drivers are %1, spelt exactly so").with(joined(names, ", "))));
}

std::vector<std::string> TableJob::fieldNames() const {
    std::vector<std::string> names;
    names.reserve(request.fields.size());
    for (const TableField& field : request.fields)
        names.push_back(field.name);
    return names;
}

void TableJob::divert() {
    diverted_ = context.files().toWrite(target().text, isOneOf(driver, DriverKind::Xlsx, DriverKind::Sqlite),
                                        context.confinement.get(), target().span, context.stop);
}

void TableJob::report(Diagnostic diagnostic) const {
    if (context.report)
        context.report(std::move(diagnostic));
}

void TableJob::beyond(Span span, const Message& reason) {
    if (!std::exchange(beyond_, true))
        report(beyondGlpsol(span, reason));
}

bool TableJob::isConfined() const {
    return context.confinement && context.confinement->isActive();
}

void TableJob::requireWrite(const std::filesystem::path& file) const {
    if (isConfined())
        context.confinement->requireWrite(file, target().span, context.stop);
}

void TableJob::wroteFile() const {
    std::vector<std::filesystem::path>& written = context.writtenFiles;
    if (std::find(written.begin(), written.end(), path()) == written.end())
        written.push_back(path());
}

Diagnostic guessedEncoding(const TableArgument& file, const std::string& encoding, std::string_view text) {
    constexpr std::size_t mostShown = 30;
    constexpr std::string_view ends = ",;|\"\t\n";
    const std::size_t first = std::find_if(text.begin(), text.end(), [](char c) { return c & 0x80; }) - text.begin();
    text.remove_prefix(text.find_last_of(ends, first) + 1);
    text = text.substr(0, std::min(text.find_first_of(ends), characterOffset(text, mostShown)));
    const bool western = encoding == "WINDOWS-1252" && (text.size() - characterCount(text)) * 2 <= characterCount(text);
    Diagnostic guess{western ? Severity::Note : Severity::Warning,
                     Message::tr("'%1' does not name its encoding and is read as %2, which gives '%3'")
                         .with(file.text, encoding, text),
                     file.span};
    return guess.note(
        Message::tr("if that is wrong, add an argument such as \"encoding=WINDOWS-1250\" or \"encoding=GBK\""));
}

Diagnostic missingLibrary(const TableArgument& driver, std::string_view package, std::string_view cause) {
    return errorAt(driver.span,
                   Message::tr("the driver \"%1\" needs a library that is not installed: %2").with(driver.text, cause))
        .note(Message::tr("on Debian, install the package %1").with(package));
}

} // namespace mathprog
