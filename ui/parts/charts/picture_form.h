#pragma once

#include "engine/analysis/members/member_table.h"
#include "engine/study/study.h"

class QWidget;

namespace mathprog::ui {

/// A small form for a view's title and unit, and for what its kind needs besides. Nothing after Cancel.
std::optional<View> askForSetUp(QWidget* parent, View view, const std::shared_ptr<const MemberTable>& table,
                                const Study& study);

} // namespace mathprog::ui
