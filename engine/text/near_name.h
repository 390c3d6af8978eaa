#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace mathprog {

/// Finds, among the names offered, the one that a mistyped name most likely stands for.
class NearName {
public:
    explicit NearName(std::string_view typed);

    void offer(std::string_view name);
    /// Nothing when no name was close enough to suggest.
    const std::optional<std::string>& best() const { return best_; }

private:
    std::string typed_;
    std::size_t limit_;
    std::optional<std::string> best_;
};

} // namespace mathprog
