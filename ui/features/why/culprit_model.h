#pragma once

#include "engine/analysis/why/causes.h"
#include "engine/solve/ray.h"
#include "ui/parts/widgets/sheet_model.h"

#include <set>

namespace mathprog::ui {

/// The members of a conflict, or the variables of a ray, each with its line in the model. A long conflict is shown in
/// folds: one for each declaration, one for all definitions, and one for the data.
class CulpritModel : public SheetModel {
    Q_OBJECT

public:
    using SheetModel::SheetModel;

    void show(std::shared_ptr<const Problem> problem, const Conflict& conflict, const Causes& causes);
    void show(std::shared_ptr<const Problem> problem, const Ray& ray);
    void clear();

    /// It points nowhere for a row that does not exist.
    Span statementAt(int row) const;
    /// Each of them once, without those of mere definitions.
    const std::vector<Span>& statements() const { return statements_; }

    /// Nothing for a row that is no fold.
    std::optional<bool> isOpen(int row) const;
    void setOpen(int row, bool opens);

    struct Entry;

protected:
    QVariant headingData(std::size_t column, int role) const override;

private:
    void showEntries();
    void blame(const Span& statement);

    std::shared_ptr<const Problem> problem_;
    std::shared_ptr<const std::vector<Entry>> entries_;
    std::set<const Entry*> open_;
    std::vector<Span> statements_;
    bool isRay_ = false;
};

} // namespace mathprog::ui
