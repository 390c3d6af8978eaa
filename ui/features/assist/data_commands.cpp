#include "ui/features/assist/data_commands.h"

#include "engine/assist/data_layout.h"
#include "engine/assist/data_skeleton.h"
#include "ui/features/assist/bubble.h"
#include "ui/features/assist/paste_dialog.h"
#include "ui/parts/actions/actions.h"
#include "ui/parts/documents/documents.h"
#include "ui/parts/editor/splices.h"
#include "ui/session/choice/run_choice.h"
#include "ui/session/documents/span_range.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>

namespace mathprog::ui {
namespace {

using Sci = QsciScintillaBase;

/// The data section of a document as it stands, whether it has been checked or not.
class DataText {
public:
    DataText(const Document& document, const Checked* checked) : file_("", std::string(document.bytes())) {
        std::optional<std::uint32_t> start = 0;
        const DataOutline* known = checked ? checked->analysis->outlineOf(checked->fileOf(document)) : nullptr;
        if (known && checked->analysis->isAmpl() && known->end <= file_.text().size()) {
            begin = known->begin;
            const bool endsFile = known->end == known->file->text().size();
            outline = outlineData(
                {&file_, known->begin, endsFile ? static_cast<std::uint32_t>(file_.text().size()) : known->end}, true,
                {});
            return;
        }
        if (document.kind() == FileKind::Model)
            start = checked && checked->fileOf(document) == checked->analysis->model->file
                        ? checked->analysis->model->dataSection
                        : std::nullopt;
        if (start && *start <= file_.text().size()) {
            begin = *start;
            outline = outlineData(file_, *start, {});
        }
    }

    bool holds(long offset) const { return outline && begin <= offset && std::cmp_less_equal(offset, outline->end); }

    /// Null between blocks.
    const DataBlock* blockAt(long offset) const {
        const auto found =
            std::ranges::find_if(outline->blocks, [&](const DataBlock& block) { return touches(block.span, offset); });
        return found == outline->blocks.end() ? nullptr : &*found;
    }

    /// Puts blocks between two others, with a blank line on each side.
    Splice insertion(long offset, const std::string& blocks) const {
        const std::string_view text = file_.text();
        const std::size_t last = text.substr(0, offset).find_last_not_of(" \t\n");
        const std::size_t next = text.find_first_not_of(" \t\n", offset);
        const bool isFirst = last == std::string_view::npos;
        const bool isLast = next == std::string_view::npos;
        return {{isFirst ? 0 : static_cast<long>(last + 1), static_cast<long>(isLast ? text.size() : next)},
                (isFirst ? "" : "\n\n") + blocks + (isLast ? "" : "\n")};
    }

    long begin = 0;
    std::optional<DataOutline> outline;

private:
    SourceFile file_;
};

void insertAndShow(Document& document, const Splice& splice) {
    applySplices(document, {splice});
    document.goTo(splice.range.begin + static_cast<long>(splice.text.find_first_not_of('\n')));
}

} // namespace

DataCommands::DataCommands(const Workbench& bench, RunChoice& choice) : bench_(bench), choice_(choice) {
    using CheckedPtr = std::shared_ptr<const Checked>;
    const auto add = [this](const char* id, const QString& text, const QKeySequence& key,
                            const std::function<void(const CheckedPtr&, Document&)>& perform) {
        bench_.addCommand(id, {Menu::Data, 20}, text, {key}, [this, perform](Document&) {
            bench_.live.whenCurrent(LiveCheck::Reach::OpenFiles, [this, perform](const CheckedPtr& checked) {
                if (Document* document = bench_.documents.current())
                    perform(CheckedPtr(checked), *document);
            });
        });
    };
    add("data.skeleton", tr("Insert Data &Skeleton"), {}, [this](const CheckedPtr& checked, Document& document) {
        checked ? insertSkeleton(*checked)
                : bench_.reply.say(document, tr("Open the model that this file belongs to."));
    });
    add("data.paste", tr("&Paste Cells as Data…"), QKeySequence("Ctrl+Shift+V"),
        [this](const CheckedPtr& checked, Document&) { offerPaste(checked); });
    add("data.align", tr("&Align Data"), QKeySequence("Ctrl+Shift+A"),
        [this](const CheckedPtr&, Document& document) { align(document); });
}

/// Brings the place for the run's data to the front: an attached file, the model's own data section, or a new file.
Document* DataCommands::dataDocument(const Checked* checked) {
    Document* front = bench_.documents.current();
    const QStringList attached = choice_.data();
    if (!checked || attached.contains(front->name()))
        return front;
    if (!attached.isEmpty())
        return bench_.documents.open(attached.last());
    if (const auto loaded = checked->analysis->runData(); checked->analysis->isAmpl() && !loaded.empty())
        return bench_.documents.open(checked->anchor({loaded.back()->file}).name());
    if (checked->analysis->model->dataSection)
        return bench_.documents.open(choice_.model());
    if (front->kind() != FileKind::Data || front->length() > 0)
        front = bench_.documents.create(QFileInfo(choice_.model()).completeBaseName() + ".dat", "data;\n\nend;\n");
    choice_.setAttached(front->name(), true);
    return front;
}

void DataCommands::insertSkeleton(const Checked& checked) {
    const DataSkeleton skeleton = dataSkeleton(*checked.analysis);
    if (skeleton.text.empty())
        return bench_.reply.say(*bench_.documents.current(),
                                tr("Every set and parameter has a value or a data block."));
    Document* document = skeleton.replaced.empty() ? dataDocument(&checked)
                                                   : checked.anchor(skeleton.replaced[0]).reveal(bench_.documents);
    if (!document)
        return;
    std::vector<Splice> removals;
    for (const Span& block : skeleton.replaced) {
        Document* holder = bench_.documents.open(checked.anchor(block).name());
        if (holder == document)
            removals.push_back({checked.anchor(block).rangeIn(*document), {}});
        else if (holder)
            applySplices(*holder, {{checked.anchor(block).rangeIn(*holder), {}}});
    }
    for (Splice& removal : removals)
        while (document->send(Sci::SCI_GETCHARAT, removal.range.end) == '\n')
            ++removal.range.end;
    bench_.documents.open(document->name());
    document->beginUndoAction();
    applySplices(*document, removals);
    if (const DataText data(*document, &checked); data.outline)
        insertAndShow(*document, data.insertion(data.outline->end, skeleton.text));
    document->endUndoAction();
}

void DataCommands::offerPaste(const std::shared_ptr<const Checked>& checked) {
    const auto read = [analysis = checked ? checked->analysis : nullptr,
                       text = QGuiApplication::clipboard()->text().toStdString(),
                       comma = QLocale().decimalPoint() == ","](const std::stop_token&) {
        return waysToPaste(analysis.get(), readCopiedRange(text), comma);
    };
    task_.start(LatestTask::unknownEffort, read, [this, checked](std::vector<PastedTable> ways) {
        if (!bench_.documents.current())
            return;
        if (ways.empty())
            return bench_.reply.say(*bench_.documents.current(), tr("Copy some cells in a spreadsheet first."));
        auto* dialog = new PasteDialog(std::move(ways), &bench_.documents);
        connect(dialog, &PasteDialog::chosen, this,
                [this, checked](const PastedTable& table) { paste(checked.get(), table); });
        dialog->open();
    });
}

/// The new block takes the place of one for the same names, or else goes below the caret's.
void DataCommands::paste(const Checked* checked, const PastedTable& table) {
    Document* document = bench_.documents.current();
    const bool atCaret = DataText(*document, checked).holds(document->caretOffset());
    document = atCaret ? document : dataDocument(checked);
    if (!document)
        return;
    const DataText data(*document, checked);
    if (!data.outline)
        return;
    for (const DataBlock& block : data.outline->blocks)
        if (!table.names.empty() &&
            std::ranges::is_permutation(block.names, table.names, {}, &Span::text,
                                        [](const std::string& name) { return std::string_view(name); }))
            return insertAndShow(*document, {rangeOf(block.span), table.block.substr(0, table.block.size() - 1)});
    long offset = data.outline->end;
    if (atCaret) {
        const DataBlock* around = data.blockAt(document->caretOffset());
        const long line =
            document->send(Sci::SCI_LINEFROMPOSITION, around ? around->span.end : document->caretOffset());
        offset = std::min(offset, document->send(Sci::SCI_GETLINEENDPOSITION, line));
        if (const DataBlock* begun = data.blockAt(offset))
            offset = begun->span.end;
    }
    insertAndShow(*document, data.insertion(offset, table.block));
}

/// The blocks that the selection touches, or the one at the caret.
void DataCommands::align(Document& document) const {
    const DataText data(document, bench_.live.latest().get());
    std::vector<Splice> splices;
    bool any = false;
    for (const DataBlock& block : data.outline ? data.outline->blocks : std::vector<DataBlock>()) {
        if (const TextRange range = rangeOf(block.span); range.end < document.send(Sci::SCI_GETSELECTIONSTART) ||
                                                         range.begin > document.send(Sci::SCI_GETSELECTIONEND))
            continue;
        any = true;
        if (std::string aligned = alignData(block.span.text()); aligned != block.span.text())
            splices.push_back({rangeOf(block.span), std::move(aligned)});
    }
    if (splices.empty())
        return bench_.reply.say(document, any ? tr("It is aligned already.") : tr("Put the caret in a block of data."));
    const LineColumn caret = document.caret();
    applySplices(document, condensed(std::move(splices), document.bytes()));
    document.goTo(document.offsetOf(caret));
}

} // namespace mathprog::ui
