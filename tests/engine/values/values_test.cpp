#include "engine/values/groups.h"
#include "engine/values/member_index.h"
#include "engine/values/string_pool.h"

#include <gtest/gtest.h>

#include <array>
#include <map>
#include <random>

namespace mathprog {
namespace {

using Pair = std::array<Symbol, 2>;

Pair pair(double first, double second) {
    return {Symbol(first), Symbol(second)};
}

TEST(Buffer, KeepsItsContentsAsItGrowsIntoMappedMemory) {
    Buffer<std::size_t> buffer;
    for (std::size_t k = 0; k < 2'000'000; ++k)
        buffer.push(k * 3);
    std::size_t wrong = 0;
    for (std::size_t k = 0; k < buffer.size(); ++k)
        wrong += buffer[k] != k * 3;
    EXPECT_EQ(wrong, 0);
}

TEST(Symbol, ZerosAreEqualButANumberIsNoString) {
    StringPool pool;
    EXPECT_EQ(Symbol(0.0), Symbol(-0.0));
    EXPECT_NE(Symbol(1.0), pool.intern("1"));
    EXPECT_EQ(pool.intern("a b"), pool.intern("a b"));
    EXPECT_TRUE(pool.find("never").isNone());
    EXPECT_EQ(memberText("x", std::array{Symbol(-0.0), pool.intern("1"), pool.intern("it's"), pool.intern("a.b")}),
              "x[-0,'1','it''s',a.b]");
}

TEST(Set, BehavesLikeAMapToPositions) {
    std::mt19937 random(2);
    Set set(2);
    std::map<std::pair<int, int>, Position> positions;
    for (int round = 0; round < 30'000; ++round) {
        const std::pair<int, int> key(random() % 150, random() % 150);
        const auto known = positions.find(key);
        ASSERT_EQ(set.find(pair(key.first, key.second).data()), known == positions.end() ? absent : known->second);
        ASSERT_EQ(set.insert(pair(key.first, key.second).data()),
                  positions.try_emplace(key, positions.size()).first->second);
    }
    const Symbol seven(7.0);
    std::vector<Position> wanted;
    for (const auto& [key, position] : positions)
        if (key.second == 7)
            wanted.push_back(position);
    std::sort(wanted.begin(), wanted.end());
    const Positions slice = set.slices({1}).find(&seven);
    EXPECT_EQ(std::vector(slice.begin(), slice.end()), wanted);
}

TEST(Set, FindsTheFirstRepeatAmongAppendedTuples) {
    Set set(2);
    for (const int k : {1, 2, 3, 4, 5, 6, 7, 8, 3, 1})
        set.append(pair(k, 0).data());
    EXPECT_EQ(set.firstRepeat(), 8);
}

TEST(KeyList, FindsTheFirstRepeatWhetherItsColumnsAreFullOrSparse) {
    for (const int spread : {30, 100'000}) {
        std::mt19937 random(spread);
        KeyList keys(2);
        Set distinct(2);
        while (distinct.size() < 500)
            if (const Pair tuple = pair(random() % spread, random() % std::min(spread, 400));
                distinct.insert(tuple.data()) == keys.size())
                keys.append(tuple.data());
        EXPECT_FALSE(keys.firstRepeat());
        for (const int again : {77, 5})
            keys.append(distinct.flat() + again * 2);
        EXPECT_EQ(keys.firstRepeat().value().first, 77);
        EXPECT_EQ(keys.firstRepeat().value().again, 500);
    }
}

TEST(KeyList, TellsApartMoreValuesThanAShortCodeHolds) {
    KeyList keys(2);
    for (int k = 0; k < 70'000; ++k)
        keys.append(pair(k % 2, k).data());
    Pair tuple;
    for (const int k : {0, 65'535, 65'536, 69'999}) {
        keys.get(k, tuple.data());
        EXPECT_EQ(tuple, pair(k % 2, k));
    }
    keys.append(pair(0, 65'538).data());
    EXPECT_EQ(keys.firstRepeat().value().first, 65'538);
}

TEST(MemberIndex, NumbersMembersInOrderWhetherSparseOrDense) {
    const Set axis(Progression{1, 1, 500});
    MemberIndex index(2);
    index.useGrid({&axis, &axis});
    std::vector<Pair> added;
    std::mt19937 random(4);
    while (added.size() < 20'000) {
        const Pair tuple = pair(1 + random() % 500, 1 + random() % 500);
        const Address address = index.address(tuple.data());
        if (const Position member = index.find(tuple.data(), address); member != absent) {
            ASSERT_EQ(added.at(member), tuple);
            continue;
        }
        ASSERT_EQ(index.add(tuple.data(), address), added.size());
        Pair stored;
        index.get(added.size(), stored.data());
        ASSERT_EQ(stored, tuple);
        added.push_back(tuple);
    }
    EXPECT_EQ(index.address(pair(0, 1).data()), noAddress);
}

} // namespace
} // namespace mathprog
