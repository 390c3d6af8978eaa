#include "ui/features/assist/linked_edit.h"

#include <QTimer>

namespace mathprog::ui {
namespace {

using Sci = QsciScintillaBase;

class LinkedEdit : public QObject {
public:
    LinkedEdit(const std::vector<std::pair<Document*, std::vector<Splice>>>& changes, QObject* parent)
        : QObject(parent) {
        for (const auto& [document, splices] : changes) {
            Part& part = parts_.emplace_back(Part{document});
            for (const Splice& splice : splices)
                part.swaps.push_back({splice.range, textIn(*document, splice.range), splice.text});
            part.revision = document->revision();
            swapText(part);
            connect(document, &Document::SCN_MODIFIED, this,
                    [this, number = parts_.size() - 1](int, int change, const char*, int, int, int, int, int, int token,
                                                       int) {
                        if (change & Sci::SC_MOD_CONTAINER && token == token_)
                            hear(parts_[number], (change & Sci::SC_PERFORMED_REDO) != 0);
                    });
        }
    }

private:
    struct Swap {
        TextRange range;
        std::string present;
        std::string other;
    };
    struct Part {
        QPointer<Document> document;
        /// Their ranges are those of `revision`.
        std::vector<Swap> swaps;
        std::size_t revision = 0;
        bool applied = false;
        /// Whether the document's own Undo, and not its Redo, would turn it over at `revision`.
        bool byUndo = true;
    };

    /// Turns a part over by a new step, where the text is still what the last one left.
    void swapText(Part& part) {
        Document& document = *part.document;
        std::vector<Splice> splices;
        for (Swap& swap : part.swaps)
            swap.range = document.follow(swap.range, part.revision);
        std::erase_if(part.swaps, [&](const Swap& swap) { return textIn(document, swap.range) != swap.present; });
        splices.reserve(part.swaps.size());
        for (const Swap& swap : part.swaps)
            splices.push_back({swap.range, swap.other});
        document.beginUndoAction();
        document.send(Sci::SCI_ADDUNDOACTION, token_);
        applySplices(document, splices);
        document.endUndoAction();
        noteTurn(part, /*byUndo=*/true);
    }

    static void noteTurn(Part& part, bool byUndo) {
        long shift = 0;
        for (Swap& swap : part.swaps) {
            std::swap(swap.present, swap.other);
            const long begin = swap.range.begin + shift;
            swap.range = {begin, begin + static_cast<long>(swap.present.size())};
            shift += std::ssize(swap.present) - std::ssize(swap.other);
        }
        part.revision = part.document->revision();
        part.applied = !part.applied;
        part.byUndo = byUndo;
    }

    /// The rest waits until the document has finished its step.
    void hear(Part& part, bool redone) {
        QTimer::singleShot(0, this, [this, &part, redone, leads = !following_] {
            if (!part.document)
                return;
            noteTurn(part, redone);
            for (Part& other : parts_)
                if (leads && other.document && other.applied != part.applied)
                    follow(other);
        });
    }

    void follow(Part& part) {
        if (part.document->revision() != part.revision)
            return swapText(part);
        following_ = true;
        part.byUndo ? part.document->undo() : part.document->redo();
        following_ = false;
    }

    /// Tells this step from others in the documents' histories.
    const int token_ = static_cast<int>(parent()->children().size());
    std::deque<Part> parts_;
    bool following_ = false;
};

} // namespace

void applyLinked(const std::vector<std::pair<Document*, std::vector<Splice>>>& changes, QObject* parent) {
    if (changes.size() == 1)
        applySplices(*changes[0].first, changes[0].second);
    else
        new LinkedEdit(changes, parent);
}

} // namespace mathprog::ui
