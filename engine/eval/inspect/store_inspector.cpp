#include "engine/eval/inspector.h"

#include "engine/eval/inspect/member_listing.h"
#include "engine/eval/inspect/question.h"
#include "engine/eval/inspect/stored_bytes.h"
#include "engine/eval/inspect/value_origins.h"
#include "engine/eval/store/constraint.h"
#include "engine/eval/store/store.h"
#include "engine/semantics/solution_use.h"
#include "engine/system/classic_locale.h"
#include "engine/system/memory_budget.h"

#include <atomic>
#include <mutex>

namespace mathprog {
namespace {

ModelObject::Kind kindOf(const Statement& declaration) {
    switch (declaration.kind) {
    case Statement::Kind::Set: return ModelObject::Kind::Set;
    case Statement::Kind::Parameter: return ModelObject::Kind::Parameter;
    case Statement::Kind::Variable: return ModelObject::Kind::Variable;
    case Statement::Kind::Constraint: return ModelObject::Kind::Constraint;
    default: return ModelObject::Kind::Objective;
    }
}

bool holdsValues(const ModelObject& object) {
    return object.kind == ModelObject::Kind::Set || object.kind == ModelObject::Kind::Parameter;
}

std::vector<ModelObject> listObjects(const Model& model, bool isSolved) {
    const std::vector<bool> results = computedFromSolution(model);
    std::vector<ModelObject> objects;
    objects.reserve(model.declarations.size());
    for (const auto& statement : model.statements) {
        if (statement->kind == Statement::Kind::Solve && !isSolved)
            break;
        if (!statement->isDeclaration())
            continue;
        const auto& declared = static_cast<const Declaration&>(*statement);
        objects.push_back({std::string(declared.name.text()), kindOf(declared), declared.span, indexNames(declared),
                           results[declared.index]});
    }
    return objects;
}

/// A script's statements need not be in the order of its declarations.
const Declaration& declarationOf(const ModelObject& object, const Model& model) {
    return **std::ranges::find(model.declarations, object.statement, &Statement::span);
}

class StoreInspector final : public Inspector {
public:
    StoreInspector(std::shared_ptr<Store> store, std::shared_ptr<const Solution> solution)
        : store_(std::move(store)), solution_(std::move(solution)) {
        store_->run.end();
        store_->solution = solution_ && solution_->hasValues() ? solution_.get() : nullptr;
        bytesHeld_ = storedBytes(*store_);
    }

    const Model* model() const override { return &store_->model; }
    const std::vector<ModelObject>& objects() const override {
        std::call_once(areListed_, [this] { objects_ = listObjects(store_->model, store_->solution != nullptr); });
        return objects_;
    }
    std::optional<std::size_t> count(std::string_view name, const std::stop_token& stop) const override;
    std::optional<ValueSource> sourceOf(std::string_view parameter, Tuple member,
                                        const std::stop_token& stop) const override;
    LimitData dataBehind(std::string_view line, Tuple member, bool isUpper, const std::stop_token& stop) const override;
    OverriddenValues overridden(std::string_view parameter, std::size_t most,
                                const std::stop_token& stop) const override;
    std::size_t bytesHeld() const override { return bytesHeld_; }

private:
    MemberList listed(std::string_view name, const std::stop_token& stop, std::size_t most) const override;
    Evaluation evaluated(std::string_view text, const std::stop_token& stop, std::size_t mostBytes) const override;
    template <class Work>
    void ask(const std::stop_token& stop, const Work& work) const;

    std::shared_ptr<Store> store_;
    std::shared_ptr<const Solution> solution_;
    /// Listed at the first call of objects(), since most runs of the command line never ask.
    mutable std::vector<ModelObject> objects_;
    mutable std::once_flag areListed_;
    mutable std::mutex turn_;
    mutable std::atomic<std::size_t> bytesHeld_ = 0;
};

template <class Work>
void StoreInspector::ask(const std::stop_token& stop, const Work& work) const {
    const int megabytesForQuestion = std::max(MemoryBudget::spareMegabytes(), 1024);
    const std::scoped_lock turn(turn_);
    throwIfStopped(stop);
    store_->run.stop = stop;
    const MemoryBudget budget(megabytesForQuestion, MemoryBudget::Pooling::None);
    store_->run.onDeepStack([&] {
        const ClassicLocale locale;
        work();
    });
    bytesHeld_ = storedBytes(*store_);
}

MemberList StoreInspector::listed(std::string_view name, const std::stop_token& stop, std::size_t most) const {
    MemberList list = {.tuples = std::make_shared<Set>(1)};
    const ModelObject* object = find(name);
    if (object && holdsValues(*object))
        ask(stop, [&] { list = listMembers(*store_, declarationOf(*object, store_->model), most); });
    return list;
}

std::optional<std::size_t> StoreInspector::count(std::string_view name, const std::stop_token& stop) const {
    std::optional<std::size_t> count;
    const ModelObject* object = find(name);
    if (object && holdsValues(*object))
        ask(stop, [&] { count = countMembers(*store_, declarationOf(*object, store_->model)); });
    return count;
}

Evaluation StoreInspector::evaluated(std::string_view text, const std::stop_token& stop, std::size_t mostBytes) const {
    Evaluation answer;
    ask(stop, [&] { answer = answerQuestion(*store_, objects().size(), text, mostBytes); });
    return answer;
}

std::optional<ValueSource> StoreInspector::sourceOf(std::string_view parameter, Tuple member,
                                                    const std::stop_token& stop) const {
    std::optional<ValueSource> source;
    if (const ModelObject* object = find(parameter); object && object->kind == ModelObject::Kind::Parameter)
        ask(stop, [&] { source = findSource(*store_, declarationOf(*object, store_->model), member); });
    return source;
}

OverriddenValues StoreInspector::overridden(std::string_view parameter, std::size_t most,
                                            const std::stop_token& stop) const {
    OverriddenValues values;
    if (const ModelObject* object = find(parameter); object && object->kind == ModelObject::Kind::Parameter)
        ask(stop, [&] { values = findOverridden(*store_, declarationOf(*object, store_->model), most); });
    return values;
}

LimitData StoreInspector::dataBehind(std::string_view line, Tuple member, bool isUpper,
                                     const std::stop_token& stop) const {
    LimitData data;
    if (const ModelObject* object = find(line); object && !holdsValues(*object))
        ask(stop, [&] { data = findLimitData(*store_, declarationOf(*object, store_->model), member, isUpper); });
    return data;
}

} // namespace

std::shared_ptr<const Inspector> inspectorOf(std::shared_ptr<Store> store, std::shared_ptr<const Solution> solution) {
    return std::make_shared<StoreInspector>(std::move(store), std::move(solution));
}

} // namespace mathprog
