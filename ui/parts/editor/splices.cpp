#include "ui/parts/editor/splices.h"

#include "engine/text/utf8.h"

#include <algorithm>
#include <ranges>

namespace mathprog::ui {
namespace {

constexpr std::size_t mostSeparate = 50;

bool isInsideCharacter(std::string_view text, std::size_t at) {
    return at < text.size() && continuesCharacter(text[at]);
}

} // namespace

std::vector<Splice> condensed(std::vector<Splice> splices, std::string_view text) {
    if (splices.size() <= mostSeparate)
        return splices;
    std::vector<Splice> one(1);
    auto& [range, joined] = one.front();
    range.begin = range.end = splices.front().range.begin;
    for (const Splice& splice : splices) {
        joined += text.substr(range.end, splice.range.begin - range.end);
        joined += splice.text;
        range.end = splice.range.end;
    }
    return one;
}

Splice difference(std::string_view before, std::string_view after) {
    long head = std::ranges::mismatch(before, after).in1 - before.begin();
    while (head > 0 && isInsideCharacter(before, head))
        --head;
    before.remove_prefix(head);
    after.remove_prefix(head);
    long tail = std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).first - before.rbegin();
    while (isInsideCharacter(before, before.size() - tail))
        --tail;
    return {{head, head + static_cast<long>(before.size()) - tail}, std::string(after.substr(0, after.size() - tail))};
}

void applySplices(Editor& editor, const std::vector<Splice>& splices) {
    editor.beginUndoAction();
    for (const auto& [range, text] : std::views::reverse(splices)) {
        editor.send(Editor::SCI_SETTARGETRANGE, range.begin, range.end);
        editor.SendScintilla(Editor::SCI_REPLACETARGET, text.size(), text.c_str());
    }
    editor.endUndoAction();
    editor.announceChange();
}

std::string textIn(const Editor& editor, TextRange range) {
    std::string text(range.end - range.begin, '\0');
    editor.SendScintilla(Editor::SCI_GETTEXTRANGE, range.begin, range.end, text.data());
    return text;
}

} // namespace mathprog::ui
