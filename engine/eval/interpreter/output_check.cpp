#include "engine/eval/interpreter/output_check.h"

#include "engine/eval/compile/evaluator.h"
#include "engine/eval/statements/statements.h"
#include "engine/eval/store/store.h"
#include "engine/system/file.h"
#include "engine/tables/confinement.h"
#include "engine/tables/table_place.h"
#include "engine/text/writable.h"

#include <set>

namespace mathprog {
namespace {

namespace fs = std::filesystem;
using Kind = Statement::Kind;

/// For each statement. A loop that needs more is checked as far as it got.
constexpr std::uint64_t stepsForNames = 50'000;
constexpr std::size_t mostNames = 1000;
constexpr std::size_t mostFindings = 10;

/// Tells the expressions that have the same value before the problem is solved as in their turn.
class Foresight {
public:
    explicit Foresight(const Model& model) : known_(model.declarations.size(), true) {
        bool isBelowSolve = false;
        for (const auto& statement : model.statements) {
            isBelowSolve |= statement->kind == Kind::Solve;
            if (isBelowSolve && statement->kind == Kind::TableIn)
                forgetFilled(static_cast<const Table&>(*statement));
        }
        for (const Declaration* declaration : model.declarations)
            known_[declaration->index] = known_[declaration->index] && knows(*declaration);
    }

    bool knows(const Expr& expr) const {
        bool all = !expr.varies && (!expr.declaration || known_[expr.declaration->index]);
        forEachChild(expr, [&](const Expr& child) { all = all && knows(child); });
        return all;
    }

    bool knows(const Indexing* domain) const {
        bool all = true;
        if (domain)
            forEachChild(*domain, [&](const Expr& child) { all = all && knows(child); });
        return all;
    }

private:
    void forgetFilled(const Table& table) {
        if (table.set)
            known_[table.set->declaration->index] = false;
        for (const Table::Column& column : table.columns)
            known_[column.value->declaration->index] = false;
    }

    bool knows(const Declaration& declaration) const {
        std::vector<const Expr*> parts = {declaration.assigned, declaration.fallback, declaration.source};
        parts.insert(parts.end(), declaration.supersets.begin(), declaration.supersets.end());
        for (const Declaration::Condition& condition : declaration.conditions)
            parts.push_back(condition.limit);
        return holdsValues(declaration) && knows(declaration.domain) &&
               std::ranges::all_of(parts, [this](const Expr* part) { return !part || knows(*part); });
    }

    std::vector<bool> known_;
};

/// The parts that `&` joins, from left to right.
std::vector<const Expr*> piecesOf(const Expr& name) {
    std::vector<const Expr*> pieces;
    for (std::vector<const Expr*> waiting = {&name}; !waiting.empty();) {
        const Expr* const next = waiting.back();
        waiting.pop_back();
        if (next->op == Op::Concatenate)
            std::ranges::reverse_copy(next->operands, std::back_inserter(waiting));
        else
            pieces.push_back(next);
    }
    return pieces;
}

bool printsToFile(const Statement& statement) {
    if (statement.kind == Kind::For)
        return std::ranges::any_of(static_cast<const For&>(statement).body,
                                   [](const auto& inner) { return printsToFile(*inner); });
    return statement.kind == Kind::Printf && static_cast<const Printf&>(statement).file;
}

class OutputCheck {
public:
    explicit OutputCheck(Store& store) : store_(store), foresight_(store.model), context_(store) {}

    void check(const Statement& statement) {
        context_.trial(stepsForNames, [&] {
            if (statement.kind == Kind::TableOut)
                noteTable(static_cast<const Table&>(statement));
            else
                compile(Compiler(context_), statement, true).run();
        });
        for (const Target& target : std::exchange(targets_, {}))
            if (findings.size() < mostFindings)
                judge(target);
    }

    std::vector<Diagnostic> findings;

private:
    struct Name {
        std::string text;
        /// Otherwise only its start is known.
        bool isWhole = true;
    };

    struct Target {
        Name name;
        Span span;
        /// Nothing for printf.
        std::optional<DriverKind> driver;
        /// Whether the statement is executed whatever the solution is.
        bool isCertain = true;
    };

    /// Without `hasDummies`, the loops around the name are not run.
    Node<Name>& compileName(const Compiler& compiler, const Expr& expr, bool hasDummies) const {
        const std::vector<const Expr*> pieces = piecesOf(expr);
        std::vector<Scalar> start;
        for (const Expr* piece : pieces) {
            if (!foresight_.knows(*piece) || (!hasDummies && !isClosed(*piece)))
                break;
            start.push_back(compiler.scalar(*piece));
        }
        return compiler.node([isWhole = start.size() == pieces.size(), start] {
            Name name{.isWhole = isWhole};
            for (const Scalar& piece : start)
                name.text += plainText(piece.value());
            return name;
        });
    }

    /// A printf, or a for statement reduced to the names of its files.
    Action& compile(const Compiler& compiler, const Statement& statement, bool isCertain) {
        if (statement.kind == Kind::Printf) {
            const Expr& file = *static_cast<const Printf&>(statement).file;
            return compiler.node([this, &name = compileName(compiler, file, isCertain), &file, isCertain] {
                note({name.run(), file.span, std::nullopt, isCertain});
            });
        }
        const bool loops = isCertain && foresight_.knows(statement.domain);
        const Indexing* const domain = loops ? statement.domain : nullptr;
        std::vector<Action*> body;
        for (const auto& inner : static_cast<const For&>(statement).body)
            if (printsToFile(*inner))
                body.push_back(&compile(compiler.inside(domain), *inner, loops));
        return repeated(compiler, domain, compiler.node([body = std::move(body)] {
            for (Action* action : body)
                action->run();
        }));
    }

    void noteTable(const Table& table) {
        const auto operand = [&](std::size_t at) {
            return compileName(Compiler(context_), *table.operands[at], true).run();
        };
        const Name driver = operand(0);
        const std::size_t at = driver.text.starts_with('@') ? 0 : 1;
        if (!driver.isWhole || at >= table.operands.size())
            return;
        const Name target = operand(at);
        const auto place = TablePlace::of({driver.text, target.text}, store_.options.connections.named);
        if (place && opensFile(place->driver) && place->target != ":memory:")
            note({{place->target, target.isWhole}, table.operands[at]->span, place->driver});
    }

    void note(Target target) {
        if (seen_.size() < mostNames && seen_.emplace(target.name.text, target.isCertain).second)
            targets_.push_back(std::move(target));
    }

    void judge(const Target& target) {
        // The folders below that one are made when they are needed.
        if (!store_.options.outputFolder.empty())
            return;
        const auto& [text, isWhole] = target.name;
        const fs::path path = store_.options.baseFolder / (isWhole ? text : text + "...");
        // The rest of a name could lead anywhere, but only through the folder that its start names.
        if (text.starts_with("/dev/") || (!isWhole && nearestFolder(parentFolder(path)) == parentFolder(path)) ||
            (!isWhole && !fs::path(text).has_parent_path()))
            return;
        try {
            target.driver&& target.driver != DriverKind::Sqlite ? requireReplaceableFile(path, target.span)
                                                                : requireWritableFile(path, target.span);
        } catch (const Failure& failure) {
            if (const auto folder = missingFolderOf(failure.diagnostic);
                !folder || missing_.emplace(*folder, target.isCertain).second)
                report(target, path, failure.diagnostic);
        }
    }

    /// A model that may not write to a place is told that, and nothing about the place.
    void report(const Target& target, const fs::path& path, Diagnostic found) {
        const TranslatorOptions& options = store_.options;
        const auto confinement =
            options.confinement ? options.confinement : std::make_shared<Confinement>(options.baseFolder);
        try {
            target.driver == DriverKind::Sqlite ? confinement->requireDatabase(path, target.span, store_.run.stop)
                                                : confinement->requireWrite(path, target.span, store_.run.stop);
        } catch (const Failure& refusal) {
            found = refusal.diagnostic;
        }
        found.severity = target.isCertain ? Severity::Error : Severity::Warning;
        findings.push_back(std::move(found));
    }

    Store& store_;
    const Foresight foresight_;
    Evaluator context_;
    /// Of the statement in hand.
    std::vector<Target> targets_;
    /// Names and folders, each with whether it is certain to be written.
    std::set<std::pair<std::string, bool>> seen_;
    std::set<std::pair<fs::path, bool>> missing_;
};

} // namespace

std::vector<Diagnostic> checkLaterOutput(Store& store) {
    std::optional<OutputCheck> check;
    bool isBelowSolve = false;
    for (const auto& statement : store.model.statements) {
        isBelowSolve |= statement->kind == Kind::Solve;
        if (!isBelowSolve || !store.options.writesOutput ||
            (statement->kind != Kind::TableOut && !printsToFile(*statement)))
            continue;
        if (!check)
            check.emplace(store);
        check->check(*statement);
    }
    return check ? std::move(check->findings) : std::vector<Diagnostic>();
}

} // namespace mathprog
