#pragma once

#include "engine/problem/solution.h"
#include "engine/system/buffer.h"
#include "engine/text/diagnostic.h"
#include "engine/values/tuple_list.h"

#include <memory>

namespace mathprog {

class Store;
struct Declaration;
struct Model;
struct TableRequest;

/// A declaration of the model that was run.
struct ModelObject {
    enum class Kind { Set, Parameter, Variable, Constraint, Objective };

    std::string name;
    Kind kind = Kind::Set;
    Span statement;
    /// A heading for each subscript.
    std::vector<std::string> indexNames;
    /// A set or parameter that is computed from the solution, and so cannot be overridden.
    bool isResult = false;
};

/// The members of a parameter, or the elements of a set, each after the subscripts of its member.
struct MemberList {
    /// A heading for each component of the tuples.
    std::vector<std::string> indexNames;
    std::size_t count = 0;
    /// Never null. It keeps its strings, and those of `values`, alive.
    std::shared_ptr<const TupleList> tuples;
    /// One for each tuple of a parameter. Empty for a set.
    Buffer<Symbol> values;
    /// Why members are missing: there are too many, or one cannot be worked out.
    std::optional<Message> shortfall;
};

struct Evaluation {
    /// What display or printf would write.
    std::string text;
    /// The text ends early because there was too much of it.
    bool cut = false;
    /// Their spans point into `question` or into the files of the run.
    std::vector<Diagnostic> errors;
    std::shared_ptr<const SourceFile> question;
};

/// Where a member of a parameter gets its value, before any override.
struct ValueSource {
    const Declaration* declaration = nullptr;
    /// Its name in a data block or a table statement. It points nowhere when the parameter has no data.
    Span block;
    /// Whether the data have this member.
    bool isGiven = false;
    /// The value in its text, or else the table statement, the default or the formula.
    Span place;
    /// The cell of a table that is no text.
    std::optional<Message> cell;
    /// Of the table statement that fills the parameter, whose field comes first after the keys. It may be null.
    std::shared_ptr<const TableRequest> table;
    bool isOverridden = false;
    /// The block of the overlay that has overridden it.
    Span overlay;
};

/// The members of a parameter whose last override is no overlay.
struct OverriddenValues {
    struct Member {
        std::vector<Symbol> subscripts;
        Symbol value = Symbol::none();
        /// Whether the data have this member.
        bool isGiven = false;
        /// Else what its formula or its default gives, if anything.
        Symbol fallback = Symbol::none();
    };

    std::vector<Member> members;
    /// The parameter is known to have no other members.
    bool coversAll = false;
    /// The parameter's name in each block of an overlay, in their order.
    std::vector<Span> overlays;
    /// Why they could not all be listed.
    std::optional<Message> shortfall;
};

/// The parameters from which the limit of a row, or the bound of a column, was worked out.
struct LimitData {
    struct Datum {
        std::string parameter;
        std::vector<Symbol> subscripts;
        double value = 0;
        /// What one more unit of it adds to the limit. Nothing where that is not a fixed amount.
        std::optional<double> slope;
    };

    /// Computed parameters are followed to what they are computed from.
    std::vector<Datum> data;
    /// The row is an equation with a lone variable on one side.
    bool definesVariable = false;
};

/// Answers questions about a run that has ended, whether it succeeded or not. It writes no file and leaves the
/// problem as it is. Any thread may ask; questions that take a stop token block, take turns, and throw Stopped.
class Inspector {
public:
    virtual ~Inspector() = default;

    /// The tree of the model that was run. Null for a run that was read from a file.
    virtual const Model* model() const = 0;
    /// In the order of the text. Without a solution, those above `solve`.
    virtual const std::vector<ModelObject>& objects() const = 0;
    /// Null when there is none of that name.
    const ModelObject* find(std::string_view name) const {
        const auto found = std::ranges::find(objects(), name, &ModelObject::name);
        return found == objects().end() ? nullptr : &*found;
    }

    /// Members that take a default or a formula are included, used by the run or not. It lists at most `most`, and is
    /// empty for a name that is no set or parameter.
    MemberList members(std::string_view name, const std::stop_token& stop, std::size_t most = 20'000'000) const {
        return listed(name, stop, most);
    }
    /// The number of a set's elements or a parameter's members, when that takes little work to find.
    virtual std::optional<std::size_t> count(std::string_view name, const std::stop_token& stop) const = 0;
    /// Evaluates expressions as display would, or executes display, printf, check and for statements.
    Evaluation evaluate(std::string_view text, const std::stop_token& stop, std::size_t mostBytes = 200'000) const {
        return evaluated(text, stop, mostBytes);
    }
    /// These two take subscripts from this run, and know nothing without model().
    virtual std::optional<ValueSource> sourceOf(std::string_view parameter, Tuple member,
                                                const std::stop_token& stop) const = 0;
    virtual LimitData dataBehind(std::string_view line, Tuple member, bool isUpper,
                                 const std::stop_token& stop) const = 0;
    /// It leaves out a default that the overrides leave as it is, and has a shortfall beyond `most` members.
    virtual OverriddenValues overridden(std::string_view /*parameter*/, std::size_t /*most*/,
                                        const std::stop_token& /*stop*/) const {
        return {};
    }
    /// About how much memory the run's texts and members take. It does not wait.
    virtual std::size_t bytesHeld() const = 0;

private:
    virtual MemberList listed(std::string_view name, const std::stop_token& stop, std::size_t most) const = 0;
    virtual Evaluation evaluated(std::string_view text, const std::stop_token& stop, std::size_t mostBytes) const = 0;
};

/// It ends the store's run. `solution` may be null.
std::shared_ptr<const Inspector> inspectorOf(std::shared_ptr<Store> store, std::shared_ptr<const Solution> solution);

} // namespace mathprog
