#pragma once

#include "engine/tables/setup/model_outline.h"
#include "engine/tables/setup/table_browser.h"

// Recognises matrices and sheets of names and values by their first rows, and suggests mappings for them.

namespace mathprog {

enum class SheetLayout { List, Matrix, Settings };

SheetLayout layoutOf(const TableMapping& mapping);
/// Goes by the shape of the cells and by the model's names. looksLikeMatrix() knows further signs of a matrix.
SheetLayout guessLayout(const TablePreview& preview, const ModelOutline& model);

struct MatrixShape {
    std::size_t keyColumns = 1;
    std::size_t headerRows = 1;
};

MatrixShape guessMatrixShape(const TablePreview& preview);
/// It fills a parameter that the model has for it, or else a new one. Totals and columns of remarks are left out.
TableMapping matrixMapping(const TableAddress& address, const TablePreview& preview, const MatrixShape& shape,
                           const ModelOutline& model);

/// A column for each name in the sheet, as if they stood side by side.
TablePreview settingsAsColumns(const TablePreview& preview);
/// Fills the scalar parameters that the model has for the names. Where it has none, each name gives a new one.
TableMapping settingsMapping(const TableAddress& address, const TablePreview& preview, const ModelOutline& model);

} // namespace mathprog
