#include "ui/console/text_panel.h"

#include "ui/theme/theme.h"
#include "ui/widgets/code_view.h"

#include <QScrollBar>

namespace mathprog::ui {
namespace {

constexpr std::size_t sliceSize = 1 << 18;
/// Scintilla lays out a whole line to show any of it.
constexpr std::size_t longestLine = 10000;

bool startsCharacter(char byte) {
    return (byte & 0xC0) != 0x80;
}

} // namespace

class TextPanel::View : public CodeView {
public:
    explicit View(const Theme& theme) : CodeView(theme) {
        setReadOnly(true);
        send(SCI_SETMODEVENTMASK, 0);
        theme.follow(this, [this] { applyBaseStyle(); });
        const QScrollBar* bar = verticalScrollBar();
        connect(bar, &QScrollBar::actionTriggered, this,
                [this, bar] { following_ = bar->sliderPosition() >= bar->maximum(); });
    }

    /// Keeps the end in view, unless the user has scrolled away from it.
    void add(std::string_view text) {
        std::string broken;
        for (const char byte : text) {
            if (byte != '\n' && lineSize_ >= longestLine && startsCharacter(byte)) {
                broken += '\n';
                lineSize_ = 0;
            }
            broken += byte;
            lineSize_ = byte == '\n' ? 0 : lineSize_ + 1;
        }
        const long begin = length();
        load(broken);
        setStyles(begin, broken, std::string(broken.size(), 0));
        if (following_)
            send(SCI_SCROLLTOEND);
    }

    void reset() {
        setReadOnly(false);
        send(SCI_CLEARALL);
        setReadOnly(true);
        setScrollWidth(1);
        lineSize_ = 0;
        following_ = true;
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        CodeView::keyPressEvent(event);
        following_ = verticalScrollBar()->value() >= verticalScrollBar()->maximum();
    }

    void resizeEvent(QResizeEvent* event) override {
        CodeView::resizeEvent(event);
        if (following_)
            send(SCI_SCROLLTOEND);
    }

private:
    bool following_ = true;
    std::size_t lineSize_ = 0;
};

TextPanel::TextPanel(const Theme& theme, const QString& accessibleName) : view_(new View(theme)) {
    view_->setAccessibleName(accessibleName);
    setContent(view_);
    setFocusProxy(view_);
    connect(&slices_, &QTimer::timeout, this, &TextPanel::showSlice);
}

void TextPanel::restart(const QString& hint) {
    waiting_.clear();
    slices_.stop();
    view_->reset();
    empty_ = true;
    showHint(hint);
}

void TextPanel::append(const std::string& text) {
    for (std::size_t at = 0; at < text.size(); at += sliceSize)
        waiting_.push_back(text.substr(at, sliceSize));
    empty_ = false;
    showContent();
    showSlice();
}

void TextPanel::showSlice() {
    if (!waiting_.empty()) {
        view_->add(waiting_.front());
        waiting_.pop_front();
    }
    if (waiting_.empty())
        slices_.stop();
    else
        slices_.start();
}

} // namespace mathprog::ui
