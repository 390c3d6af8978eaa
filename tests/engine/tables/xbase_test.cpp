#include "tests/engine/tables/table_fixture.h"

namespace mathprog {
namespace {

using namespace std::string_literals;

class Xbase : public TableTest {
protected:
    struct Field {
        std::string name;
        char type;
        int width;
    };

    /// Each record starts with its deletion flag.
    std::string makeFile(const std::vector<Field>& fields, const Words& records, char language = 0) {
        std::string bytes(32, '\0');
        bytes[0] = 3;
        bytes[4] = static_cast<char>(records.size());
        bytes[8] = static_cast<char>(33 + 32 * fields.size());
        bytes[10] = static_cast<char>(records[0].size());
        bytes[29] = language;
        for (const Field& field : fields) {
            std::string block = field.name;
            block.resize(32);
            block[11] = field.type;
            block[16] = static_cast<char>(field.width);
            bytes += block;
        }
        bytes += '\r';
        for (const std::string& record : records)
            bytes += record;
        folder.write("t.dbf", bytes);
        return bytes;
    }
};

TEST_F(Xbase, WritesTheSameBytesAsGlpsol) {
    folder.write("m.mod", "table t{i in 1..2} OUT 'xBASE' 'glpsol.dbf' 'N(6,2)C(5)N(3)C(4)rest':"
                          "i/3 ~ A, 'é' & i ~ LONGFIELDNAME, -i/10 ~ c, i/4 ~ D; end;");
    shell("glpsol --check -m m.mod");
    EXPECT_EQ(write({"xBASE", "t.dbf", "N(6,2)C(5)N(3)C(4)rest"}, {"A", "LONGFIELDNAME", "c", "D"},
                    {{1.0 / 3, "é1", -0.1, 0.25}, {2.0 / 3, "é2", -0.2, 0.5}}),
              "");
    EXPECT_EQ(folder.read("t.dbf"), folder.read("glpsol.dbf"));
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"RECNO", "LONGFIELDN", "#A", "$D"}), "1 'é1' 0.33 '0.25'|2 'é2' 0.67 '0.5'");
    EXPECT_EQ(said, "");
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"longfieldname", "#D"}), "'é1' 0.25|'é2' 0.5");
}

TEST_F(Xbase, GlpsolReadsAFileWhoseFormatsWeChose) {
    EXPECT_EQ(write({"xBASE", "t.dbf"}, {"K", "V"}, {{"Oslo", -1234.5}, {7.0, 0.125}}), "");
    folder.write("m.mod", "set S dimen 2; table t IN 'xBASE' 't.dbf': S <- [K, V]; display S; end;");
    EXPECT_THAT(shell("glpsol --check -m m.mod"), HasSubstr("(Oslo,-1234.5)\n   ('7',0.125)\n"));
}

TEST_F(Xbase, ReadsDatesLogicalsAndNullsAndSkipsDeletedRecords) {
    makeFile({{"K", 'C', 2}, {"DAY", 'D', 8}, {"OK", 'L', 1}, {"V", 'F', 4}, {"N", 'I', 4}},
             {" a 20240131T 1.5\xFE\xFF\xFF\xFF", "*b 20240201F   2\0\0\0\0"s, " c\0        ?****\1\1\0\0"s});
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"RECNO", "K", "$DAY", "#OK", "#V", "#N"}),
              "1 a '2024-01-31' 1 1.5 -2|2 c . . . 257");
    EXPECT_THAT(read({"xBASE", "t.dbf"}, {"K", "#DAY"}), HasSubstr("t.dbf:1: column DAY holds the date"));
}

TEST_F(Xbase, SkipsBlankRecordsAndWarnsOfATotal) {
    makeFile({{"K", 'C', 5}, {"V", 'N', 1}}, {" a    1", "       ", " b    2", " Total3"});
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"K", "#V"}), "a 1|b 2|Total 3");
    EXPECT_THAT(said, HasSubstr("looks like a total"));
    makeFile({{"K", 'C', 1}}, {" a", "  "});
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"K"}), "a|''");
}

TEST_F(Xbase, FindsTheCodePage) {
    makeFile({{"K", 'C', 4}}, {" K\x94ln"}, '\x02');
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"K"}), "'Köln'");
    makeFile({{"K", 'C', 5}}, {" Köln"}, '\x57');
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"K"}), "'Köln'");
    makeFile({{"K", 'C', 4}}, {" \xA3\xF3\x64\x9F"}, '\x57');
    EXPECT_EQ(read({"xBASE", "t.dbf", "encoding=WINDOWS-1250"}, {"K"}), "'Łódź'");
    folder.write("t.cpg", "ANSI 1250\r\n");
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"K"}), "'Łódź'");
}

TEST_F(Xbase, WritesWideFieldsAndCodePages) {
    const std::string name(200, 'x');
    EXPECT_EQ(write({"xBASE", "t.dbf", "C(254)C(4)", "encoding=WINDOWS-1250"}, {"K", "T"}, {{name.c_str(), "Łódź"}}),
              "");
    EXPECT_THAT(folder.read("t.dbf"), HasSubstr("\xA3\xF3\x64\x9F"));
    EXPECT_EQ(read({"xBASE", "t.dbf"}, {"K", "T"}), name + " 'Łódź'");
}

TEST_F(Xbase, RefusesDamagedFiles) {
    const std::string bytes = makeFile({{"K", 'C', 2}}, {" ab", " cd"});
    for (std::size_t size = 0; size < bytes.size(); ++size) {
        folder.write("t.dbf", bytes.substr(0, size));
        EXPECT_THAT(read({"xBASE", "t.dbf"}, {"K"}), HasSubstr("error: 't.dbf' is")) << size;
    }
    folder.write("t.dbf", "K,V\n" + std::string(20'000, 'a'));
    EXPECT_THAT(read({"xBASE", "t.dbf"}, {"K"}), HasSubstr("not an xBASE"));
}

TEST_F(Xbase, ABadValueOrFormatLeavesTheOldFile) {
    folder.write("t.dbf", "old");
    EXPECT_THAT(write({"xBASE", "t.dbf", "N(2)"}, {"A"}, {{1.0}, {123.0}}), HasSubstr("123 does not fit field A"));
    EXPECT_THAT(write({"xBASE", "t.dbf", "N(2)"}, {"A"}, {{"x"}}), HasSubstr("the string x"));
    EXPECT_THAT(write({"xBASE", "t.dbf", "N(2)"}, {"A", "B"}, {}), HasSubstr("field B is missing"));
    for (const char* format : {"n(2)", "N(0)", "N(2,3)", "C(2,1)", "C(255)", "N(2"})
        EXPECT_THAT(write({"xBASE", "t.dbf", format}, {"A"}, {}), HasSubstr("not valid")) << format;
    EXPECT_EQ(folder.read("t.dbf"), "old");
}

} // namespace
} // namespace mathprog
