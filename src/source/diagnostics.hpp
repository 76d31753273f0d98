#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "source/span.hpp"

namespace oop2wat {

class Sources;

enum class Severity : uint8_t { Warning, Error };

struct Diagnostic {
    struct Note {
        Span span;  // may be nowhere
        std::string text;
    };

    Severity severity = Severity::Error;
    Span span;
    std::string text;
    std::vector<Note> notes;

    Diagnostic& note(Span where, std::string message) {
        notes.push_back({where, std::move(message)});
        return *this;
    }
};

// Collects messages as data, so that they are drawn once, in source order and without repeats.
class Diagnostics {
public:
    Diagnostic& error(Span span, std::string text);
    Diagnostic& warning(Span span, std::string text);
    void append(const Diagnostics& others);

    bool has_errors() const { return error_count_ > 0; }
    size_t error_count() const { return error_count_; }
    const std::deque<Diagnostic>& all() const { return all_; }

    std::string render(const Sources& sources, bool colour) const;

private:
    std::deque<Diagnostic> all_;
    size_t error_count_ = 0;
};

// "; did you mean 'total'?" for the nearest candidate, or nothing when none is near.
std::string did_you_mean(std::string_view name, const std::vector<std::string>& candidates);

}  // namespace oop2wat
