#pragma once

#include "engine/data/override.h"

#include <optional>

class QWidget;

namespace mathprog::ui {

class Overrides;
class RunSession;

// These return the override that they have made.

/// Asks for a declaration or some of its members, the change, its value and the range of its slider.
/// The target of `proposed` may be empty.
std::optional<Override> askForOverride(QWidget* parent, Overrides& overrides, RunSession& session,
                                       const Override& proposed);
std::optional<Override> askForOverlay(QWidget* parent, Overrides& overrides);

} // namespace mathprog::ui
