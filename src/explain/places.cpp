#include "explain/places.hpp"

namespace oop2wat::explain {

Places::Places(const Sources& sources) : sources_(sources) {
    for (const SourceFile& file : sources.files()) {
        numbers_.push_back(static_cast<uint32_t>(files_.size()));
        if (!file.is_library) files_.push_back(&file);
    }
}

Place Places::begin_of(Span span) const {
    Place place{numbers_[span.file - 1], sources_.line(span) - 1, 0};
    const uint32_t line_start = sources_.file(span.file).line_starts[place.line];
    for (const unsigned char byte : sources_.text({span.file, line_start, span.begin})) {
        // A character of four bytes is a surrogate pair.
        if ((byte & 0xC0) != 0x80) place.column += byte >= 0xF0 ? 2 : 1;
    }
    return place;
}

}  // namespace oop2wat::explain
