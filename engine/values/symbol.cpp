#include "engine/values/symbol.h"

#include "engine/text/number_text.h"

namespace mathprog {
namespace {

void appendList(std::string& out, Tuple tuple, char open, char close) {
    char separator = open;
    for (const Symbol symbol : tuple) {
        out += separator;
        appendQuoted(out, symbol);
        separator = ',';
    }
    out += close;
}

} // namespace

int compare(Symbol a, Symbol b) {
    if (a.isNumber() && b.isNumber())
        return (a.number() > b.number()) - (a.number() < b.number());
    if (a.isNumber() || b.isNumber())
        return a.isNumber() ? -1 : 1;
    return a.string().compare(b.string());
}

void appendPlain(std::string& out, Symbol symbol) {
    if (symbol.isNumber())
        appendNumber(out, symbol.number());
    else
        out += symbol.string();
}

std::string plainText(Symbol symbol) {
    std::string text;
    appendPlain(text, symbol);
    return text;
}

void appendQuoted(std::string& out, Symbol symbol) {
    if (symbol.isNumber() || symbol.pooled().bare) {
        appendPlain(out, symbol);
        return;
    }
    out += '\'';
    for (const char c : symbol.string())
        out.append(c == '\'' ? 2 : 1, c);
    out += '\'';
}

std::string quotedText(Symbol symbol) {
    std::string text;
    appendQuoted(text, symbol);
    return text;
}

void appendSubscripts(std::string& out, Tuple tuple) {
    if (!tuple.empty())
        appendList(out, tuple, '[', ']');
}

std::string memberText(std::string_view name, Tuple tuple) {
    std::string text(name);
    appendSubscripts(text, tuple);
    return text;
}

std::string tupleText(Tuple tuple) {
    if (tuple.size() == 1)
        return quotedText(tuple[0]);
    std::string text;
    appendList(text, tuple, '(', ')');
    return text;
}

void cutLongName(std::string& text, std::size_t start) {
    constexpr std::size_t longest = 255;
    if (text.size() - start >= longest) {
        text.resize(start + longest - 3);
        text += "...";
    }
}

} // namespace mathprog
