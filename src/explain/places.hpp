#pragma once

#include <vector>

#include "source/sources.hpp"

namespace oop2wat::explain {

// A place as browsers count: the user's files, lines and UTF-16 columns, all from 0.
struct Place {
    uint32_t file = 0;
    uint32_t line = 0;
    uint32_t column = 0;

    bool operator==(const Place&) const = default;
};

class Places {
public:
    explicit Places(const Sources& sources);

    const std::vector<const SourceFile*>& files() const { return files_; }

    // The span must be in one of the user's files.
    Place begin_of(Span span) const;
    Place end_of(Span span) const { return begin_of({span.file, span.end, span.end}); }

private:
    const Sources& sources_;
    std::vector<const SourceFile*> files_;
    std::vector<uint32_t> numbers_;  // in the order of Sources::files
};

}  // namespace oop2wat::explain
