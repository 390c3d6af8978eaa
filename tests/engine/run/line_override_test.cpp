#include "../scratch_folder.h"
#include "engine/data/member_pattern.h"
#include "engine/run/run.h"

#include <gmock/gmock.h>

namespace mathprog {
namespace {

using testing::HasSubstr;

class Printed : public RunListener {
public:
    void output(OutputStream /*stream*/, std::string_view more) override { text += more; }
    void diagnostic(const Diagnostic& found) override {
        text += found.severity != Severity::Note ? formatDiagnostic(found) : "";
    }

    std::string text;
};

/// What a run prints, and its errors. `cache` goes from one run to the next.
std::string outcome(const std::string& file, const std::string& model, const std::vector<std::string>& texts,
                    std::shared_ptr<const TranslationCache>* cache = nullptr) {
    RunRequest request{.model = {file, DecodedText{model}}};
    for (const std::string& text : texts)
        request.translator.overrides.push_back(parseOverride(text));
    request.translator.keepsCache = cache != nullptr;
    request.translator.cache = cache ? *cache : nullptr;
    Printed printed;
    const RunResult result = run(std::move(request), printed, {});
    if (cache)
        *cache = result.cache;
    if (result.solution && result.solution->status == SolutionStatus::Infeasible)
        return "infeasible";
    return printed.text.substr(printed.text.find('#') + 1);
}

// Each x[i] earns i, and stops at its cap of 10.
const std::string capsModel = "set I; param cap{I} default 10; var x{I} >= 0, <= 20;"
                              "maximize z: sum{i in I} i * x[i] + 100; minimize used: sum{i in I} x[i] + 1;"
                              "s.t. top{i in I}: x[i] <= cap[i]; s.t. band: 2 <= sum{i in I} x[i] <= 100;";
const std::string capsReport = "solve; printf '#%g %g %g: %g', x[1], x[2], x[3], z";
const std::string capsData = "data; set I := 1 2 3;";

TEST(LineOverrides, ActAlikeInAModelInAScriptAndWithTheCache) {
    const ScratchFolder folder;
    const std::string caps = '@' + folder.write("caps.dat", "param cap := 1 4 2 5;").string();
    const std::string more = '@' + folder.write("more.dat", "set I := 1 2 3 4;").string();
    const std::vector<std::pair<std::vector<std::string>, const char*>> cases = {
        {{}, "10 10 10: 160"},
        {{"x[2]=3"}, "10 3 10: 146"},
        {{"x=0", "x[3]=5"}, "0 0 5: 115"},
        {{"x=0", "x[3]<=5"}, "0 0 5: 115"},
        {{"x<=2", "x[1]<=4", "x[2]>=1"}, "4 2 2: 114"},
        {{"x[1]=21"}, "infeasible"},
        {{"top=off", "x[1]<=99"}, "20 20 20: 220"},
        {{"top=off", "top[2]=7"}, "20 7 20: 194"},
        {{"top[1]=off", "top*=0.5"}, "20 5 5: 145"},
        {{}, "10 10 10: 160"},
        {{"cap*=2", "top[2..3]-=15"}, "20 5 5: 145"},
        {{"band<=12"}, "0 2 10: 134"},
        {{"band<=12", "x[1].cost=9"}, "10 0 2: 196"},
        {{"x.cost*=-1"}, "2 0 0: 98"},
        {{"used<=13"}, "0 2 10: 134"},
        {{"z<=106", "x[1..2]=0"}, "0 0 2: 106"},
        {{"cap=1", caps, "cap[2..3]+=1"}, "4 6 2: 122"},
        {{more}, "10 10 10: 200"},
        {{caps}, "4 5 10: 144"},
        {{}, "10 10 10: 160"}};
    // As in glpsol, an objective's name stands for its value without the constant. In AMPL it has the constant.
    const std::string model = capsModel + capsReport + " + 100;" + capsData + "end;";
    const std::string script = capsModel + capsData + "model; option solver_msg 0;" + capsReport + ';';
    std::shared_ptr<const TranslationCache> cache;
    for (const auto& [texts, expected] : cases) {
        SCOPED_TRACE(testing::PrintToString(texts));
        EXPECT_EQ(outcome("a.mod", model, texts), expected);
        EXPECT_EQ(outcome("a.mod", model, texts, &cache), expected);
        EXPECT_EQ(outcome("a.run", script, texts), expected);
    }
}

TEST(LineOverrides, ShowInTheSuffixes) {
    const std::string report = "solve; printf '#%g %g', top[2].ub, top[2].dual;";
    EXPECT_EQ(outcome("a.mod", capsModel + report + capsData + "end;", {"top[2]=7"}), "7 2");
    EXPECT_EQ(outcome("a.run", capsModel + capsData + "model;" + report + "printf ' %g', top[2].slack;", {"top[2]=7"}),
              "7 2 0");
}

TEST(LineOverrides, SayWhatIsWrong) {
    const std::string model = "set S := {'Lyon'}; var open{S} binary; var y; maximize z: open['Lyon'] + y;"
                              "s.t. band: 0 <= y <= 1; s.t. top{S}: y <= 2;";
    for (const char* file : {"a.mod", "a.run"}) {
        for (const auto& [text, error] : {std::pair{"open[Lyon]=0.5", "cannot be fixed there"},
                                          {"top[Paris]=off", "the override of top[Paris]"},
                                          {"band=3", "say which to change with <= or >="},
                                          {"band=of", "write band=off"},
                                          {"y>=Infinity", "infinite"},
                                          {"y.cost=Infinity", "infinite"},
                                          {"z=3", "an objective is limited with <= or >="},
                                          {"top.cost=3", "only a variable has a cost"}})
            EXPECT_THAT(outcome(file, model + "solve;", {text}), HasSubstr(error)) << file << ": " << text;
    }
    EXPECT_THAT(outcome("a.mod", model, {"open[Lion]=1"}), HasSubstr("did you mean 'Lyon'?"));
    EXPECT_THAT(outcome("a.run", model + "minimize w: y; objective z; solve;", {"w<=0"}), HasSubstr("has no effect"));
}

} // namespace
} // namespace mathprog
