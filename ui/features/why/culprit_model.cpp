#include "ui/features/why/culprit_model.h"

#include "engine/analysis/why/wording.h"
#include "ui/parts/widgets/table_view.h"
#include "ui/session/results/algebra.h"

namespace mathprog::ui {

struct CulpritModel::Entry {
    /// A message is the title of a fold.
    std::variant<Requirement, Ray::Move, GivenValue, Message> subject;
    std::vector<Entry> inside;
};

namespace {

using Entry = CulpritModel::Entry;

class CulpritSheet final : public Sheet {
public:
    static constexpr std::size_t wordsColumn = 1;

    struct Row {
        const Entry* entry;
        int depth;
        bool isOpen;
    };

    CulpritSheet(std::shared_ptr<const Problem> problem, std::shared_ptr<const std::vector<Entry>> entries,
                 const std::set<const Entry*>& open, bool isRay)
        : problem_(std::move(problem)), entries_(std::move(entries)), isRay_(isRay) {
        addRows(*entries_, open, 0);
    }

    std::size_t rowCount() const override { return rows.size(); }
    /// A problem from an LP or MPS file has no statements.
    std::size_t columnCount() const override { return !rows.empty() && placeOf(*rows[0].entry).file ? 3 : 2; }
    std::size_t labelColumns() const override { return 1; }

    Cell heading(std::size_t column) const override {
        if (column == 0)
            return isRay_ ? Message::tr("Variable") : Message::tr("Name");
        if (column == wordsColumn)
            return isRay_ ? Message::tr("At each step") : Message::tr("Requirement");
        return Message::tr("Line");
    }

    Cell cell(std::size_t row, std::size_t column) const override {
        const auto& [entry, depth, isOpen] = rows[row];
        if (column == wordsColumn)
            return wordsOf(*entry, isOpen);
        if (const Span place = placeOf(*entry); column != 0)
            return place.file ? Cell(static_cast<double>(place.position().line)) : Cell();
        const std::string indent(static_cast<std::size_t>(4 * depth), ' ');
        if (const auto* title = std::get_if<Message>(&entry->subject))
            return Message::tr("%1 %2").with(indent + (isOpen ? "▾" : "▸"), *title);
        if (const auto* given = std::get_if<GivenValue>(&entry->subject))
            return indent + given->member;
        const auto [lines, line] = lineOf(*entry);
        return indent + lines->name(line);
    }

    /// A fold has a place where all that is in it has the same.
    Span placeOf(const Entry& entry) const {
        if (const auto* given = std::get_if<GivenValue>(&entry.subject))
            return given->place;
        if (!entry.inside.empty()) {
            const Span first = placeOf(entry.inside.front());
            return first == placeOf(entry.inside.back()) ? first : Span();
        }
        const auto [lines, line] = lineOf(entry);
        return lines->blockOf(line).statement;
    }

    std::vector<Row> rows;

private:
    void addRows(const std::vector<Entry>& entries, const std::set<const Entry*>& open, int depth) {
        for (const Entry& entry : entries) {
            rows.push_back({&entry, depth, open.contains(&entry)});
            if (rows.back().isOpen)
                addRows(entry.inside, open, depth + 1);
        }
    }

    std::pair<const Lines*, std::size_t> lineOf(const Entry& entry) const {
        if (const auto* one = std::get_if<Requirement>(&entry.subject))
            return {&one->linesIn(*problem_), one->line};
        return {&problem_->columns, std::get<Ray::Move>(entry.subject).column};
    }

    Cell wordsOf(const Entry& entry, bool isOpen) const {
        constexpr std::size_t mostTerms = 8;
        if (const auto* one = std::get_if<Requirement>(&entry.subject))
            return algebraOf(*problem_, *one, mostTerms, notation_);
        if (const auto* move = std::get_if<Ray::Move>(&entry.subject))
            return wordsFor(*move, notation_);
        if (const auto* given = std::get_if<GivenValue>(&entry.subject))
            return wordsFor(*given, notation_);
        const auto* first = std::get_if<Requirement>(&entry.inside.front().subject);
        return isOpen || !first || !placeOf(entry).file
                   ? Cell()
                   : Message::tr("such as %1").with(algebraOf(*problem_, *first, 2, notation_));
    }

    std::shared_ptr<const Problem> problem_;
    std::shared_ptr<const std::vector<Entry>> entries_;
    bool isRay_;
    Notation notation_ = windowNotation();
};

/// The count comes first, since a long name is cut short.
Message countedTitle(const std::string& name, std::size_t count) {
    return Message::verbatim(std::to_string(count) + " × " + name);
}

Entry entryOf(const Causes::Group& group) {
    if (group.members.size() == 1)
        return {group.members.front()};
    Entry fold{countedTitle(group.name, group.members.size())};
    fold.inside.reserve(group.members.size());
    for (const Requirement& one : group.members)
        fold.inside.push_back({one});
    return fold;
}

const CulpritSheet::Row* rowOf(const Sheet* sheet, int row) {
    return sheet && row >= 0 && std::cmp_less(row, sheet->rowCount())
               ? &static_cast<const CulpritSheet*>(sheet)->rows[row]
               : nullptr;
}

} // namespace

void CulpritModel::show(std::shared_ptr<const Problem> problem, const Conflict& conflict, const Causes& causes) {
    clear();
    problem_ = std::move(problem);
    std::vector<Entry> entries;
    Entry definitions;
    std::size_t count = 0;
    const bool groups = causes.needsGrouping();
    for (const Causes::Group& group : causes.groups) {
        const Requirement& first = group.members.front();
        if (!groups || !group.areDefinitions)
            blame(first.linesIn(*problem_).blockOf(first.line).statement);
        if (groups)
            (group.areDefinitions ? definitions.inside : entries).push_back(entryOf(group));
        count += groups && group.areDefinitions ? group.members.size() : 0;
    }
    for (std::size_t at = 0; !groups && at < conflict.members.size(); ++at)
        entries.push_back({conflict.members[at]});
    if (count > 0)
        entries.push_back({wordsForDefinitions(count), std::move(definitions.inside)});

    std::vector<Entry> values;
    for (const Causes::Data& data : causes.data)
        for (const GivenValue& given : data.values)
            values.push_back({given});
    if (std::cmp_greater(values.size(), std::ranges::count_if(causes.data, &Causes::Data::leads)))
        entries.push_back({Message::tr("Data: %1").with(values.size()), std::move(values)});
    entries_ = std::make_shared<const std::vector<Entry>>(std::move(entries));
    showEntries();
}

void CulpritModel::show(std::shared_ptr<const Problem> problem, const Ray& ray) {
    clear();
    problem_ = std::move(problem);
    isRay_ = true;
    std::vector<Entry> entries;
    entries.reserve(ray.moves.size());
    for (const Ray::Move& move : ray.moves) {
        entries.push_back({move});
        blame(problem_->columns.blockOf(move.column).statement);
    }
    entries_ = std::make_shared<const std::vector<Entry>>(std::move(entries));
    showEntries();
}

void CulpritModel::clear() {
    setSheet(nullptr);
    problem_.reset();
    entries_.reset();
    open_.clear();
    statements_.clear();
    isRay_ = false;
}

// The rows of one statement are next to each other.
void CulpritModel::blame(const Span& statement) {
    if (statement.file && (statements_.empty() || statements_.back() != statement))
        statements_.push_back(statement);
}

void CulpritModel::showEntries() {
    setSheet(std::make_shared<CulpritSheet>(problem_, entries_, open_, isRay_));
}

Span CulpritModel::statementAt(int row) const {
    const CulpritSheet::Row* found = rowOf(sheet().get(), row);
    return found ? static_cast<const CulpritSheet&>(*sheet()).placeOf(*found->entry) : Span();
}

std::optional<bool> CulpritModel::isOpen(int row) const {
    const CulpritSheet::Row* found = rowOf(sheet().get(), row);
    return found && !found->entry->inside.empty() ? std::optional(found->isOpen) : std::nullopt;
}

void CulpritModel::setOpen(int row, bool opens) {
    const Entry* const fold = rowOf(sheet().get(), row)->entry;
    if (opens)
        open_.insert(fold);
    else
        open_.erase(fold);
    showEntries();
}

QVariant CulpritModel::headingData(std::size_t column, int role) const {
    if (role == Qt::TextAlignmentRole && column == CulpritSheet::wordsColumn)
        return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
    if (role == ElasticRole && column == CulpritSheet::wordsColumn)
        return static_cast<int>(Elasticity::Wraps);
    return SheetModel::headingData(column, role);
}

} // namespace mathprog::ui
