#include "engine/script/state/workspace.h"

#include <unordered_set>
#include <utility>

namespace mathprog {

namespace {

bool canChange(const Expr& expr) {
    bool changes = expr.varies || expr.declaration || isOneOf(expr.op, Op::Builtin, Op::Option);
    forEachChild(expr, [&](const Expr& child) { changes = changes || canChange(child); });
    return changes;
}

bool haveSameShape(const Declaration& a, const Declaration& b) {
    return a.kind == b.kind && a.subscriptCount() == b.subscriptCount() && a.dimension == b.dimension &&
           a.symbolic == b.symbolic;
}

} // namespace

Workspace::Workspace() : resolver_(tree_->model, diagnostics_) {}

void Workspace::add(const std::shared_ptr<Statement>& statement, Language language) {
    tree_->statements.push_back({statement, language});
    if (statement->kind != Statement::Kind::Command)
        model().statements.push_back(statement);
    while (entities_.size() < model().declarations.size()) {
        const Declaration& declared = *model().declarations[entities_.size()];
        Entity& added = *entities_.emplace_back(std::make_unique<Entity>(declared));
        if (!takesData(declared.kind)) {
            if (declared.domain)
                forEachChild(*declared.domain, [&](const Expr& expr) { noteShaping(expr); });
            if (declared.ampl && declared.ampl->guard)
                noteShaping(*declared.ampl->guard);
            continue;
        }
        forEachChild(declared, [&](const Expr& expr) { noteUses(added, expr); });
        const bool defaultChanges = declared.fallback && canChange(*declared.fallback);
        added.hasChangingDefault = defaultChanges && language == Language::Ampl;
        added.hasFormula = declared.assigned || declared.source || (defaultChanges && language == Language::MathProg);
        dependants_.clear();
    }
}

void Workspace::noteShaping(const Expr& expr) {
    const auto visit = [&](const Expr& child) { noteShaping(child); };
    const Declaration* const named = expr.declaration;
    if (named && takesData(named->kind) && named->index < std::ssize(entities_) &&
        !std::exchange(entity(*named).shapesProblem, true))
        forEachChild(*named, visit);
    forEachChild(expr, visit);
}

void Workspace::noteUses(Entity& user, const Expr& expr) {
    user.varies |= expr.varies;
    if (expr.declaration || isOneOf(expr.op, Op::Builtin, Op::Option)) {
        Entity& used = expr.declaration && takesData(expr.declaration->kind) ? entity(*expr.declaration) : state_;
        if (used.users.empty() || used.users.back() != &user)
            used.users.push_back(&user);
    }
    forEachChild(expr, [&](const Expr& child) { noteUses(user, child); });
}

const std::vector<Entity*>& Workspace::dependants(const Entity& entity) {
    const auto [known, isNew] = dependants_.try_emplace(&entity);
    if (!isNew)
        return known->second;
    std::unordered_set<const Entity*> seen;
    for (std::vector<const Entity*> open = {&entity}; !open.empty();) {
        const Entity& used = *open.back();
        open.pop_back();
        for (Entity* user : used.users) {
            if (!seen.insert(user).second)
                continue;
            open.push_back(user);
            if (user->hasFormula || user->hasChangingDefault)
                known->second.push_back(user);
        }
    }
    return known->second;
}

void Workspace::inherit(Workspace& old) {
    tree_->earlier = old.tree_;
    for (const auto& before : old.entities_) {
        const Declaration* const declared = resolver_.find(before->name());
        if (!declared || !haveSameShape(*declared, *before->declaration) ||
            (declared->assigned && declared->span != before->declaration->span))
            continue;
        Entity& now = entity(*declared);
        if (declared->span != before->declaration->span || (now.hasFormula && !before->varies)) {
            before->computed.clear();
            before->computedSets.clear();
        }
        before->declaration = declared;
        before->users = std::move(now.users);
        before->varies = now.varies;
        before->shapesProblem = now.shapesProblem;
        before->hasFormula = now.hasFormula;
        before->hasChangingDefault = now.hasChangingDefault;
        for (ResolvedOverride& one : before->overrides.items())
            one.declaration = declared;
        now = std::move(*before);
    }
}

} // namespace mathprog
