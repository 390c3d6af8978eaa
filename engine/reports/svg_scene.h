#pragma once

#include "engine/pictures/scene.h"

namespace mathprog {

/// An <svg> element in the colours of paper, with a tooltip for each mark that has one. It uses no style sheet, so that
/// any program draws it alike.
std::string svgOf(const PictureScene& scene);

} // namespace mathprog
