#pragma once

#include "engine/study/view_content.h"

namespace mathprog {

// The pictures that need only some indexes of a grid, in their roles. See pictureOfGrid().

std::shared_ptr<const Picture> flowPictureOf(const View& view, const Grid& grid, const Study& study,
                                             const std::stop_token& stop);
std::shared_ptr<const Picture> ganttOf(const View& view, const Grid& grid, const Study& study,
                                       const std::stop_token& stop);
std::shared_ptr<const Picture> rosterOf(const View& view, const Grid& grid, const Study& study,
                                        const std::stop_token& stop);

/// A grid as a list over the indexes that have roles. The others keep their filters, or are added up.
class RoleList {
public:
    /// The first `needed` roles take any free index when the view names none. The others are left out then.
    RoleList(const View& view, const Grid& grid, const Study& study, std::initializer_list<const char*> roles,
             std::size_t needed, const std::stop_token& stop);

    const Grid& grid() const { return *grid_; }
    std::size_t size() const { return grid_->bodyRows(); }
    std::uint32_t member(std::size_t row) const { return grid_->memberOfRow(row); }
    /// A set's members count 1.
    std::optional<double> value(std::size_t row) const;
    /// Null for a role without an index.
    const Dimension* index(std::size_t role) const;
    std::string label(std::size_t row, std::size_t role) const;
    /// Another declaration of the run that is shown. Null for the empty name, and a Failure for an unknown one.
    std::shared_ptr<const MemberTable> other(const std::string& name) const;
    Caption caption() const;

private:
    const View& view_;
    const Study& study_;
    const std::stop_token& stop_;
    std::vector<std::optional<std::size_t>> indexes_;
    std::shared_ptr<const Grid> grid_;
};

} // namespace mathprog
