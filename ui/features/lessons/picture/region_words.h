#pragma once

#include "engine/lessons/graphical/region_scene.h"
#include "ui/features/lessons/picture/number_spelling.h"

#include <QCoreApplication>

namespace mathprog::ui {

/// What a picture's labels and caption say. Any thread may ask.
class RegionWords {
    Q_DECLARE_TR_FUNCTIONS(RegionWords)

public:
    explicit RegionWords(const RegionScene& scene) : scene_(scene), region_(scene.region) {}

    /// A decimal where that is exact and short, else a fraction where that is short, else "≈" and a decimal.
    static QString number(const Fraction& value);
    /// "(7/2, 3)". A fraction that is too long to read turns all the coordinates into decimals.
    static QString point(const ExactPoint& at);
    /// "timber ≤ 200".
    static QString brief(const Limit& limit);
    /// "timber: 6 tables + 2 chairs ≤ 200".
    QString inFull(const Limit& limit) const;
    /// "maximize profit: 90 tables + 40 chairs". Empty without an objective.
    QString goal() const;
    /// "profit = 3000".
    QString level(const Fraction& value) const;
    QString objectiveName() const;

    /// The answer, and what is special about the region.
    QString verdict(bool isSlice = false) const;
    /// About the chosen limit or, without one, the objective's line.
    QString detail() const;
    /// A corner's exact coordinates, its value and the limits that meet there.
    QString aboutCorner(const Region::Corner& corner) const;
    /// Headings, and a line for each corner: its point, the objective's value, and the limits that meet there.
    QList<QStringList> cornerTable() const;

private:
    QString terms(const ExactPoint& coefficients, const NumberSpelling& spelling) const;
    /// Fills a sentence's %1 with the objective's value at a point, and its %2 with the point.
    QString valueAndPlace(const QString& sentence, const ExactPoint& at) const;
    QString aboutTurn() const;
    QString namesOf(const std::vector<std::size_t>& limits) const;
    QString shape() const;
    QString answer(bool isSlice) const;
    QString wholeAnswer() const;
    QString aboutLevel() const;
    QString aboutPrice(const Limit& limit) const;

    const RegionScene& scene_;
    const Region& region_;
};

} // namespace mathprog::ui
