#include "engine/lessons/exact/fraction.h"
#include "engine/system/credential_store.h"
#include "engine/system/desktop.h"
#include "engine/system/draft.h"
#include "engine/system/real_path.h"
#include "engine/system/windows/win32.h"
#include "engine/tables/confinement.h"
#include "engine/text/encoding.h"
#include "engine/text/output_file.h"
#include "tests/engine/scratch_folder.h"

#include <gmock/gmock.h>

#include <thread>

namespace mathprog {
namespace {

namespace fs = std::filesystem;

TEST(WindowsPaths, AShareIsARoot) {
    const fs::path share = R"(\\server\share\a\..\..\b.mod)";
    EXPECT_EQ((fs::path("C:\\models") / share).string(), share.string());
    EXPECT_EQ(share.lexically_normal().string(), R"(\\server\share\b.mod)");
    EXPECT_EQ(fs::absolute(share).string(), R"(\\server\share\b.mod)");
    EXPECT_EQ(fs::path("//server/share/a/b").lexically_proximate("//server/share/a").string(), "b");
    EXPECT_EQ(fs::path("//server/share/b").lexically_proximate("//other/share").string(), "//server/share/b");
    EXPECT_EQ((fs::path("C:\\models") / "/dev/stdout").string(), "/dev/stdout");
}

TEST(WindowsPaths, TheRealPathHasTheCaseOfTheDisk) {
    const ScratchFolder folder;
    fs::create_directory(folder.path() / "Daten");
    EXPECT_EQ(realPath(folder.path() / "DATEN./x/../New.txt "), *realPath(folder.path()) / "Daten" / "New.txt");
    EXPECT_EQ(realPath("C:/missing/x"), "C:\\missing\\x");
}

TEST(WindowsConfinement, KnowsCaseDevicesAndStreams) {
    const ScratchFolder folder;
    const fs::path inside = folder.path() / "Model";
    fs::create_directory(inside);
    Confinement confinement(inside, {}, {inside / "guarded.ini"});
    const auto allows = [&](const fs::path& file) {
        try {
            confinement.requireWrite(file, {}, {});
            return true;
        } catch (const Failure&) {
            return false;
        }
    };
    for (const char* name : {"out.txt", "../MODEL/new/out.txt", "/dev/stdout", "/dev/null", "console.txt"})
        EXPECT_TRUE(allows(inside / name)) << name;
    for (const char* name : {"..\\out.txt", "../Model2/out.txt", "\\out.txt", "COM1", "lpt1.txt", "out.txt:hidden",
                             "GUARDED.INI", "guarded.ini. "})
        EXPECT_FALSE(allows(inside / name)) << name;
}

TEST(WindowsFiles, ReplacingWaitsForAScanner) {
    const ScratchFolder folder;
    const fs::path file = folder.write("Жук.csv", "old");
    const std::jthread scanner([held = openExisting(file, GENERIC_READ, FILE_SHARE_READ)]() mutable {
        Sleep(50);
        held = {};
    });
    saveFile(file, "new\n");
    EXPECT_EQ(folder.read("Жук.csv"), "new\n");
}

TEST(WindowsFiles, AFileThatStaysOpenIsKept) {
    const ScratchFolder folder;
    const fs::path file = folder.write("plan.xlsx", "old");
    const Handle excel = openExisting(file, GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ);
    try {
        saveFile(file, "new");
        ADD_FAILURE();
    } catch (const Failure& failure) {
        EXPECT_THAT(failure.diagnostic.message.text(), testing::HasSubstr("another program has it open"));
    }
    EXPECT_EQ(folder.read("plan.xlsx"), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder.path()), {}), 1);
}

TEST(WindowsFiles, OnlyAnAbandonedDraftIsRemoved) {
    const ScratchFolder folder;
    folder.write(".new0", "abandoned");
    const Draft first(folder.path() / ".new", Draft::Kind::File);
    const Draft second(folder.path() / ".new", Draft::Kind::File);
    EXPECT_EQ(first.path().filename(), ".new0");
    EXPECT_EQ(second.path().filename(), ".new1");
    EXPECT_EQ(folder.read(".new0"), "");
}

TEST(WindowsCodePages, ConvertWithoutLossOrNotAtAll) {
    EXPECT_EQ(toUtf8("\x80\x81\xF6", "WINDOWS-1252"), "€\u0081ö");
    EXPECT_EQ(toUtf8("\x90\xFC", "SHIFT_JIS"), "線");
    EXPECT_EQ(fromUtf8("Ж", "KOI8-R"), "\xF6");
    EXPECT_EQ(fromUtf8("😀", "UTF-16BE"), std::string("\xD8\x3D\xDE\x00", 4));
    EXPECT_EQ(toUtf8(std::string("\x00\xF6\x01\x00", 4), "UTF-32LE"), "😀");
    EXPECT_EQ(fromUtf8("ł", "WINDOWS-1252"), std::nullopt);
    EXPECT_EQ(toUtf8("\x3D\xD8", "UTF-16LE"), std::nullopt);
    EXPECT_EQ(toUtf8("a", "KLINGON"), std::nullopt);
}

TEST(WindowsCredentials, AreKeptUntilTheyAreErased) {
    const std::string name = "MathProg Studio test/Köln";
    EXPECT_FALSE(writeCredential(name, "s3cret;Ж😀"));
    EXPECT_EQ(readCredential(name), "s3cret;Ж😀");
    eraseCredential(name);
    EXPECT_EQ(readCredential(name), std::nullopt);
}

TEST(WindowsDesktop, TellsTheChosenLook) {
    const auto choose = [](DWORD isLight) {
        return RegSetKeyValueW(HKEY_CURRENT_USER, LR"(Software\Microsoft\Windows\CurrentVersion\Themes\Personalize)",
                               L"AppsUseLightTheme", REG_DWORD, &isLight, sizeof isLight);
    };
    ASSERT_EQ(choose(0), ERROR_SUCCESS);
    EXPECT_EQ(desktopLook(), DesktopLook::Dark);
    ASSERT_EQ(choose(1), ERROR_SUCCESS);
    EXPECT_EQ(desktopLook(), DesktopLook::Light);
}

TEST(WindowsNumbers, AFractionTakesSixtyFourBits) {
    EXPECT_EQ(Fraction(-5'000'000'000), Fraction(-50'000) * 100'000);
}

} // namespace
} // namespace mathprog
