#pragma once

#include "engine/tables/setup/model_outline.h"
#include "engine/tables/setup/table_browser.h"

namespace mathprog {

/// Whether an IN mapping seems to make a new parameter of each column of a matrix, whose headings are members: most of
/// them are elements of one of the model's sets, or the model has a parameter with one more index that no table fills.
/// It looks into the files that fill the model's sets, and so it blocks. It reaches no server.
bool looksLikeMatrix(const TableMapping& mapping, const ModelOutline& model, const TableBrowser& browser,
                     const std::stop_token& stop);

} // namespace mathprog
