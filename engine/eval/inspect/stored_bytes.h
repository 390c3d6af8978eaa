#pragma once

#include <cstddef>

namespace mathprog {

class Store;

/// An estimate of the memory that a store's members take, with the texts that they came from.
std::size_t storedBytes(const Store& store);

} // namespace mathprog
