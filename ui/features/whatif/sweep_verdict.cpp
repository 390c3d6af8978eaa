#include "ui/features/whatif/sweep_verdict.h"

#include "ui/parts/widgets/forms.h"
#include "ui/session/text/conversions.h"
#include <algorithm>
#include <set>

namespace mathprog::ui {

SweepVerdict SweepVerdict::of(SweepTable::Points points) {
    constexpr qsizetype mostSentences = 2;
    const bool allRemark = std::erase_if(points, [](const auto& point) { return point->remarks.empty(); }) == 0;
    const auto holdsForAll = [&](const SweepRemark& remark) {
        return allRemark && points.size() > 1 && std::ranges::all_of(points, [&](const auto& point) {
                   return std::ranges::count(point->remarks, remark.text, &SweepRemark::text) > 0;
               });
    };
    // Points come in the order in which they were solved, which differs from one sweep to the next.
    std::ranges::sort(points, [](const auto& a, const auto& b) {
        return std::pair(b->status, a->number) < std::pair(a->status, b->number);
    });
    QStringList sentences;
    std::set<std::string_view> kinds;
    for (const auto& point : points) {
        std::vector<SweepRemark> remarks = point->remarks;
        std::ranges::stable_sort(remarks, {}, &SweepRemark::severity);
        for (const SweepRemark& remark : remarks) {
            if (sentences.size() == mostSentences ||
                !kinds.insert(remark.message.id() ? remark.message.id() : "").second)
                continue;
            const QString text = sentence(remark.message);
            sentences << (point->endsSweep || holdsForAll(remark) || point->overrides.empty()
                              ? text
                              : tr("With %1: %2").arg(fromUtf8(point->setting()), text));
        }
    }
    return {sentences.join('\n'), !points.empty() && points.front()->status == SweepStatus::Error};
}

} // namespace mathprog::ui
