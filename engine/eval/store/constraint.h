#pragma once

#include "engine/eval/store/object.h"
#include "engine/eval/store/row_chunk.h"

namespace mathprog {

class RowMaker;

/// The rows of a constraint or an objective. They follow each other in the problem.
class Constraint final : public Object {
public:
    using Object::Object;

    /// A reference from the constraint's own text can make a row ahead of its turn.
    Position get(Context& context, Wanted wanted);
    double suffix(Position member, Suffix suffix) const;
    bool canStayUnmade() const { return false; }

    /// Opens its block of the problem. `maker` belongs to the main context.
    void start(RowMaker& maker);
    /// Whether a reference has already made this row.
    bool has(const Symbol* tuple, Address address) const {
        return referenced_ && index_.find(tuple, address) != absent;
    }
    bool isReferenced() const { return referenced_; }
    /// Terms with a zero coefficient are left out. `tuple` may be null where there is an address.
    void addRow(const Symbol* tuple, Address address, const RowHead& head, std::span<const Term> terms);

    /// The constants of an objective's rows.
    const Buffer<double>& constants() const { return constants_; }

private:
    RowMaker* maker_ = nullptr;
    std::size_t firstRow_ = 0;
    bool referenced_ = false;
    Buffer<double> constants_;
    /// The rows whose bounds were so close that the problem has them as one value.
    std::unordered_map<Position, Bounds> declaredBounds_;
};

/// Names the subscripts of a declaration for the headings of tables.
std::vector<std::string> indexNames(const Declaration& declaration);

} // namespace mathprog
