#include "engine/tables/drivers.h"
#include "engine/text/encoding.h"
#include "engine/text/exact_number.h"
#include "engine/text/number_text.h"
#include "engine/text/output_file.h"
#include "engine/text/words.h"

namespace mathprog {
namespace {

class CsvWriter final : public TableWriter {
public:
    CsvWriter(TableJob& job, Digits digits)
        : job_(job), append_(digits == Digits::Exact ? appendExactNumber : appendNumber),
          file_(job.path(), OutputFile::Mode::Replace, job.target().span), decimal_(job.options.decimal.value_or('.')),
          separator_(job.options.separator.value_or(decimal_ == ',' ? ';' : ',')),
          encoding_(job.options.encoding.value_or("UTF-8")) {
        if (encoding_ == "UTF-16" || encoding_ == "UTF-32")
            encoding_ += "LE";
        if (encoding_.starts_with("UTF-") && (job.options.byteOrderMark || encoding_ != "UTF-8"))
            text_ = "\xEF\xBB\xBF";
        std::vector<std::string> names = job.fieldNames();
        for (std::size_t at = 0; at < std::min(names.size(), job.options.columns.size()); ++at) {
            if (!job.options.columns[at].empty())
                names[at] = enclosed(job.options.columns[at], '"');
        }
        if (!job.options.wantsAllRows)
            text_ += joined(names, {&separator_, 1}) + '\n';
    }

    void write(Tuple record) override {
        constexpr std::size_t pieceSize = 1 << 16;
        for (const Symbol value : record) {
            if (value.isString())
                appendEnclosed(text_, value.string(), '"');
            else if (value.isNumber())
                addNumber(value.number());
            text_ += separator_;
        }
        text_.back() = '\n';
        if (text_.size() >= pieceSize)
            flush();
    }

    void commit() override {
        flush();
        file_.close();
        job_.wroteFile();
    }

private:
    void addNumber(double number) {
        if (decimal_ == '.' && separator_ == ',') {
            append_(text_, number);
            return;
        }
        std::string digits;
        append_(digits, number);
        std::replace(digits.begin(), digits.end(), '.', decimal_);
        text_ += digits.find(separator_) == std::string::npos ? digits : enclosed(digits, '"');
    }

    void flush() {
        if (encoding_ == "UTF-8") {
            file_.write(text_);
        } else if (const auto bytes = fromUtf8(text_, encoding_)) {
            file_.write(*bytes);
        } else {
            throw Failure(job_.request.statement,
                          Message::tr("the table has characters that the encoding %1 lacks").with(encoding_));
        }
        text_.clear();
    }

    TableJob& job_;
    void (*append_)(std::string&, double);
    OutputFile file_;
    char decimal_;
    char separator_;
    std::string encoding_;
    std::string text_;
};

} // namespace

std::unique_ptr<TableWriter> openCsvWriter(TableJob& job, Digits digits) {
    return std::make_unique<CsvWriter>(job, digits);
}

} // namespace mathprog
