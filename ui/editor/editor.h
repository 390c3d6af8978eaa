#pragma once

#include "engine/text/diagnostic.h"
#include "ui/editor/file_kind.h"
#include "ui/widgets/code_view.h"

namespace mathprog::ui {

/// A range of bytes in an editor's current text.
struct TextRange {
    long begin = 0;
    long end = 0;
};

/// Edits MathProg text, with highlighting, line numbers and marks. It knows nothing of files.
class Editor : public CodeView {
    Q_OBJECT

public:
    Editor(const Theme& theme, FileKind kind, std::string_view text);

    FileKind kind() const { return kind_; }
    void setKind(FileKind kind);

    /// The number of changes so far, undoing included.
    std::size_t revision() const {
        announceChange();
        return edits_.size();
    }
    /// Where a range of an earlier revision is now.
    TextRange follow(TextRange range, std::size_t since) const;

    LineColumn caret() const;
    long offsetOf(LineColumn position) const;
    /// Puts the caret at a place and brings it into view.
    void goTo(long offset);

    void markProblem(TextRange range, Severity severity);
    void clearProblems();
    /// Tints the lines of a range until the next change, or until clearTint().
    void tint(TextRange range);
    void clearTint();

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Edit {
        long at;
        /// Negative for a deletion.
        long size;
    };

    void restyle();
    void fitLineNumbers();
    void highlightUpTo(int position);

    FileKind kind_;
    std::vector<Edit> edits_;
};

} // namespace mathprog::ui
