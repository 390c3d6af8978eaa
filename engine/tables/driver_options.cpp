#include "engine/tables/driver_options.h"

#include "engine/text/encoding.h"
#include "engine/text/near_name.h"
#include "engine/text/words.h"

#include <array>

namespace mathprog {
namespace {

constexpr std::array optionNames = {"separator", "decimal", "encoding", "bom",  "header", "skip",  "footer",
                                    "trim",      "columns", "missing",  "text", "across", "cells", "omit"};

struct Setting {
    std::string name;
    std::string value;
    Span span;

    [[noreturn]] void refuse(const Message& expected) const {
        throw Failure(span,
                      Message::tr("'%1' is no value for the option %2, which takes %3").with(value, name, expected));
    }

    char separator() const {
        const std::string word = lowerCase(value);
        if (word == "tab" || word == "\\t")
            return '\t';
        if (word == "space")
            return ' ';
        if (value.size() != 1 || !looseName(value).empty() || value == "\"" || value == "'" || value == "\n")
            refuse(Message::tr("one punctuation mark, or the word tab or space"));
        return value[0];
    }

    char decimal() const {
        if (value != "." && value != ",")
            refuse(Message::tr("a point or a comma"));
        return value[0];
    }

    std::string encoding() const {
        std::string known = upperCase(trimmed(value));
        if (known == "UTF8")
            known = "UTF-8";
        if (known.empty() || known.find('/') != std::string::npos || !fromUtf8("a", known))
            refuse(Message::tr("the name of an encoding, such as UTF-8, UTF-16LE or WINDOWS-1250"));
        return known;
    }

    std::size_t count() const {
        const auto number = parseCount(trimmed(value));
        if (!number)
            refuse(Message::tr("a whole number"));
        return *number;
    }

    bool yes() const {
        const std::string word = lowerCase(trimmed(value));
        if (word != "yes" && word != "no")
            refuse(Message::tr("the word yes or no"));
        return word == "yes";
    }

    void addTo(std::vector<std::string>& list) const {
        for (std::string& part : splitAt(value, ','))
            list.push_back(std::move(part));
    }
};

void apply(const Setting& setting, DriverOptions& options) {
    const std::string& name = setting.name;
    if (name == "separator")
        options.separator = setting.separator();
    else if (name == "decimal")
        options.decimal = setting.decimal();
    else if (name == "encoding")
        options.encoding = setting.encoding();
    else if (name == "bom")
        options.byteOrderMark = setting.yes();
    else if (name == "header")
        options.header = setting.count();
    else if (name == "skip")
        options.skip = setting.count();
    else if (name == "footer")
        options.footer = setting.count();
    else if (name == "trim")
        options.trim = setting.yes();
    else if (name == "columns")
        options.columns = splitAt(setting.value, ',');
    else if (name == "missing")
        setting.addTo(options.missing);
    else if (name == "text")
        setting.addTo(options.text);
    else if (name == "across")
        options.across = splitAt(setting.value, ',');
    else if (name == "cells")
        options.cells = trimmed(setting.value);
    else if (name == "omit")
        setting.addTo(options.omit);
}

} // namespace

std::string optionName(std::string_view argument) {
    const std::string name = lowerCase(trimmed(argument.substr(0, argument.find('='))));
    return name == "sep" ? "separator" : name;
}

bool isOption(std::string_view argument) {
    return argument.find('=') != std::string_view::npos &&
           std::find(optionNames.begin(), optionNames.end(), optionName(argument)) != optionNames.end();
}

DriverOptions parseDriverOptions(std::span<const TableArgument> arguments) {
    DriverOptions options;
    for (const TableArgument& argument : arguments) {
        if (isOption(argument.text))
            apply({optionName(argument.text), argument.text.substr(argument.text.find('=') + 1), argument.span},
                  options);
        else
            options.others.push_back(argument);
    }
    return options;
}

Diagnostic ignoredArgument(const TableArgument& argument) {
    Diagnostic warning =
        warningAt(argument.span, Message::tr("the driver has no use for the argument '%1'").with(argument.text));
    NearName near(optionName(argument.text));
    for (const char* name : optionNames)
        near.offer(name);
    if (near.best())
        warning.note(Message::tr("did you mean the option \"%1=...\"?").with(*near.best()));
    return warning;
}

} // namespace mathprog
