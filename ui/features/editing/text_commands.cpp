#include "ui/features/editing/text_commands.h"

#include "ui/features/editing/indentation.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/editor/splices.h"
#include "ui/session/settings/settings.h"

namespace mathprog::ui {
namespace {

using Sci = QsciScintillaBase;

constexpr const char* zoomKey = "editor/zoom";
/// Indenting looks back this far, so that a key costs the same in a file of any size.
constexpr long indentContext = 1 << 14;

/// The whole lines that the selection touches. One that it only reaches the start of is left out.
TextRange selectedLines(const Document& document) {
    const long begin = document.send(Sci::SCI_GETSELECTIONSTART);
    const long last = std::max(begin, document.send(Sci::SCI_GETSELECTIONEND) - 1);
    return {document.send(Sci::SCI_POSITIONFROMLINE, document.send(Sci::SCI_LINEFROMPOSITION, begin)),
            document.send(Sci::SCI_GETLINEENDPOSITION, document.send(Sci::SCI_LINEFROMPOSITION, last))};
}

char commentMark(FileKind kind) {
    return kind == FileKind::Lp ? '\\' : kind == FileKind::Mps ? '*' : kind == FileKind::Glp ? 'c' : '#';
}

/// Comments out all the lines that are not blank, unless they all are comments already.
std::vector<Splice> commentSplices(std::string_view text, FileKind kind) {
    const char mark = commentMark(kind);
    const bool atMargin = kind == FileKind::Mps || kind == FileKind::Glp;
    std::vector<TextRange> indents;
    for (long at = 0; at < std::ssize(text);) {
        const std::string_view line = text.substr(at, text.find('\n', at) - at);
        if (const std::size_t first = line.find_first_not_of(" \t"); first != std::string_view::npos)
            indents.push_back({at, atMargin ? at : at + static_cast<long>(first)});
        at += std::ssize(line) + 1;
    }
    bool commented = true;
    long column = std::ssize(text);
    for (const TextRange& indent : indents) {
        commented &= text[indent.end] == mark;
        column = std::min(column, indent.end - indent.begin);
    }
    // Fixed MPS counts columns, so there the mark comes and goes without a blank.
    const std::string spaced = kind == FileKind::Mps ? std::string{mark} : std::string{mark, ' '};
    std::vector<Splice> splices;
    for (const auto& [begin, end] : indents) {
        if (commented)
            splices.push_back(
                {{end, end + (text.substr(end).starts_with(spaced) ? static_cast<long>(spaced.size()) : 1)}, {}});
        else
            splices.push_back({{begin + column, begin + column}, spaced});
    }
    return splices;
}

void toggleComment(Document& document) {
    const TextRange lines = selectedLines(document);
    const std::string text = textIn(document, lines);
    std::vector<Splice> splices = condensed(commentSplices(text, document.kind()), text);
    for (Splice& splice : splices)
        splice.range = {splice.range.begin + lines.begin, splice.range.end + lines.begin};
    const bool selected = document.hasSelectedText();
    const long after = document.length() - lines.end;
    applySplices(document, splices);
    if (selected)
        document.send(Sci::SCI_SETSEL, lines.begin, document.length() - after);
}

void indentAfterKey(Document& document, int key) {
    const bool closes = key == '}' || key == ']' || key == ')';
    if (key != '\n' && !(closes && isMathProg(document.kind())))
        return;
    const long caret = document.send(Sci::SCI_GETCURRENTPOS);
    const long line = document.send(Sci::SCI_LINEFROMPOSITION, caret);
    const TextRange indent = {document.send(Sci::SCI_POSITIONFROMLINE, line),
                              document.send(Sci::SCI_GETLINEINDENTPOSITION, line)};
    if (line == 0 || (closes && caret != indent.end + 1))
        return;
    std::string before = textIn(document, {std::max(0L, indent.begin - indentContext), indent.begin});
    if (indent.begin > indentContext)
        before.erase(0, before.find('\n'));
    const Section section = document.kind() == FileKind::Data ? Section::Data : Section::Model;
    std::optional<std::string> wanted;
    if (!isMathProg(document.kind()))
        wanted = std::string(document.send(Sci::SCI_GETLINEINDENTATION, line - 1), ' ');
    else if (closes || document.send(Sci::SCI_GETCHARAT, indent.end) == '}')
        wanted = indentOfClosingBracket(before, section);
    else
        wanted = indentOfNewLine(before, section);
    if (!wanted || *wanted == textIn(document, indent))
        return;
    applySplices(document, {{indent, *wanted}});
    document.send(Sci::SCI_GOTOPOS, indent.begin + std::ssize(*wanted) + (closes ? 1 : 0));
}

} // namespace

TextCommands::TextCommands(Documents& documents, Settings& settings, Actions& actions, QObject* parent)
    : QObject(parent), documents_(documents), settings_(settings), actions_(actions) {
    commands_ << actions.add("edit.comment", {Menu::Edit, 50}, tr("Toggle Co&mment"), {QKeySequence("Ctrl+/")},
                             [this] { toggleComment(*documents_.current()); });
    const auto addLineCommand = [&](const QString& id, const QString& text, const char* key, unsigned message) {
        commands_ << actions.add(id, {Menu::Edit, 50}, text, {QKeySequence(key)},
                                 [this, message] { documents_.current()->send(message); });
    };
    addLineCommand("edit.duplicate", tr("&Duplicate Line or Selection"), "Ctrl+D", Sci::SCI_SELECTIONDUPLICATE);
    addLineCommand("edit.moveUp", tr("Move Lines Up"), "Alt+Up", Sci::SCI_MOVESELECTEDLINESUP);
    addLineCommand("edit.moveDown", tr("Move Lines Down"), "Alt+Down", Sci::SCI_MOVESELECTEDLINESDOWN);
    commands_ << actions.add("view.zoomIn", {Menu::View, 80}, tr("Zoom &In"),
                             {QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")}, [this] { setZoom(zoom() + 1); })
              << actions.add("view.zoomOut", {Menu::View, 80}, tr("Zoom &Out"), {QKeySequence("Ctrl+-")},
                             [this] { setZoom(zoom() - 1); })
              << actions.add("view.zoomReset", {Menu::View, 80}, tr("Normal Si&ze"), {QKeySequence("Ctrl+0")},
                             [this] { setZoom(0); });
    const auto enable = [this] {
        for (QAction* command : commands_)
            command->setEnabled(documents_.current() != nullptr);
    };
    connect(&documents, &Documents::stateChanged, this, enable);
    connect(&documents, &Documents::added, this, &TextCommands::adopt);
    enable();
}

void TextCommands::adopt(Document* document) {
    document->yieldKeys(actions_.all());
    document->addAction(actions_["edit.comment"]);
    document->setAutoIndent(false);
    document->zoomTo(zoom());
    connect(document, &Document::SCN_CHARADDED, this, [document](int key) { indentAfterKey(*document, key); });
    connect(document, &Document::SCN_ZOOM, this,
            [this, document] { setZoom(static_cast<int>(document->send(Sci::SCI_GETZOOM))); });
}

int TextCommands::zoom() const {
    return settings_.value(zoomKey).toInt();
}

void TextCommands::setZoom(int points) {
    points = std::clamp(points, -4, 20);
    settings_.setValue(zoomKey, points);
    for (Document* document : documents_.all())
        if (document->send(Sci::SCI_GETZOOM) != points)
            document->zoomTo(points);
}

} // namespace mathprog::ui
