#include "source/diagnostics.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include <fmt/format.h>

#include "source/excerpt.hpp"
#include "source/limits.hpp"
#include "source/sources.hpp"

namespace oop2wat {

namespace {

struct Label {
    std::string_view word;
    std::string_view colour;  // parameters of an ANSI escape
};

constexpr Label error_label{"error", "1;31"};
constexpr Label warning_label{"warning", "1;35"};
constexpr Label note_label{"note", "1;36"};
constexpr std::string_view bold = "1";

class MessageWriter {
public:
    MessageWriter(const Sources& sources, bool colour) : sources_(sources), colour_(colour) {}

    void write(Label label, Span span, std::string_view text) {
        out_ +=
            fmt::format("{} {} {}\n", paint(bold, place(span) + ":"),
                        paint(label.colour, fmt::format("{}:", label.word)), paint(bold, printable(text)));
        if (span.known()) quote(span, label);
    }

    // A note without a place belongs to the message above it.
    void write_note(const Diagnostic::Note& note) {
        if (note.span.known()) return write(note_label, note.span, note.text);
        out_ += fmt::format("      = {} {}\n", paint(note_label.colour, "note:"), printable(note.text));
    }

    std::string finish() { return std::move(out_); }

private:
    std::string paint(std::string_view colour, const std::string& text) const {
        return colour_ ? fmt::format("\x1B[{}m{}\x1B[0m", colour, text) : text;
    }

    std::string place(Span span) const {
        if (!span.known()) return "oop2wat";
        const Position position = sources_.position(span);
        return fmt::format("{}:{}:{}", printable(sources_.file(span.file).path), position.line,
                           position.column);
    }

    void quote(Span span, Label label) {
        const uint32_t number = sources_.line(span);
        const std::string_view line = sources_.line_text(span.file, number);
        if (line.empty()) return;
        const uint32_t start = sources_.file(span.file).line_starts[number - 1];
        const Excerpt excerpt =
            make_excerpt(line, span.begin - start, std::max(span.end, span.begin) - start);
        const std::string gutter = fmt::format("{:>5}", number);
        out_ += fmt::format("{} | {}\n{:{}} | {}{}\n", gutter, excerpt.text, "", gutter.size(),
                            std::string(excerpt.indent, ' '),
                            paint(label.colour, "^" + std::string(excerpt.width - 1, '~')));
    }

    const Sources& sources_;
    bool colour_;
    std::string out_;
};

// Each message once. Errors come first, so that it is warnings that go when there are too many.
std::vector<const Diagnostic*> distinct_messages(const std::deque<Diagnostic>& all) {
    std::vector<const Diagnostic*> distinct;
    std::set<std::tuple<FileId, uint32_t, std::string_view>> seen;
    for (const Severity severity : {Severity::Error, Severity::Warning}) {
        for (const Diagnostic& message : all) {
            if (message.severity != severity) continue;
            if (seen.emplace(message.span.file, message.span.begin, message.text).second) {
                distinct.push_back(&message);
            }
        }
    }
    return distinct;
}

bool is_earlier(const Diagnostic* left, const Diagnostic* right) {
    return std::tie(left->span.file, left->span.begin) < std::tie(right->span.file, right->span.begin);
}

}  // namespace

Diagnostic& Diagnostics::error(Span span, std::string text) {
    ++error_count_;
    return all_.emplace_back(Diagnostic{Severity::Error, span, std::move(text), {}});
}

Diagnostic& Diagnostics::warning(Span span, std::string text) {
    return all_.emplace_back(Diagnostic{Severity::Warning, span, std::move(text), {}});
}

void Diagnostics::append(const Diagnostics& others) {
    all_.insert(all_.end(), others.all_.begin(), others.all_.end());
    error_count_ += others.error_count_;
}

std::string Diagnostics::render(const Sources& sources, bool colour) const {
    std::vector<const Diagnostic*> shown = distinct_messages(all_);
    const size_t hidden = shown.size() - std::min(shown.size(), limits::shown_diagnostics);
    shown.resize(shown.size() - hidden);
    std::stable_sort(shown.begin(), shown.end(), is_earlier);

    MessageWriter writer(sources, colour);
    for (const Diagnostic* message : shown) {
        writer.write(message->severity == Severity::Error ? error_label : warning_label, message->span,
                     message->text);
        for (const Diagnostic::Note& note : message->notes) writer.write_note(note);
    }
    if (hidden > 0) writer.write(note_label, {}, fmt::format("{} more not shown", hidden));
    return writer.finish();
}

}  // namespace oop2wat
