// Changes to single bytes seldom get past the parser. Half of the changes made here move whole words and
// lines instead, so that the stages behind it are tried too.
#include <algorithm>
#include <cctype>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t capacity);

namespace {

using Random = std::minstd_rand;

struct Piece {
    size_t start = 0;
    size_t size = 0;
};

bool is_in_word(unsigned char c) { return std::isalnum(c) != 0 || c == '_'; }

Piece some_word(std::string_view text, Random& random) {
    size_t start = random() % (text.size() + 1);
    while (start < text.size() && !is_in_word(text[start])) ++start;
    size_t end = start;
    while (start > 0 && is_in_word(text[start - 1])) --start;
    while (end < text.size() && is_in_word(text[end])) ++end;
    return {start, end - start};
}

// Without its indentation and its end, so that it fits into any other line's place.
Piece some_line(std::string_view text, Random& random) {
    const size_t margin = text.substr(0, random() % (text.size() + 1)).rfind('\n') + 1;
    const size_t start = std::min(text.size(), text.find_first_not_of(' ', margin));
    return {start, std::min(text.size(), text.find('\n', start)) - start};
}

// `text`, with one of its words or lines replaced by one of the donor's.
std::string grafted(std::string text, std::string_view donor, Random& random) {
    const auto choose = random() % 3 == 0 ? some_line : some_word;
    const Piece place = choose(text, random);
    const Piece graft = choose(donor, random);
    return text.replace(place.start, place.size, donor.substr(graft.start, graft.size));
}

size_t store(const std::string& text, uint8_t* out, size_t capacity) {
    return text.copy(reinterpret_cast<char*>(out), capacity);
}

}  // namespace

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t capacity, unsigned seed) {
    Random random(seed);
    if (random() % 2 == 0) return LLVMFuzzerMutate(data, size, capacity);
    const std::string text(data, data + size);
    return store(grafted(text, text, random), data, capacity);
}

extern "C" size_t LLVMFuzzerCustomCrossOver(const uint8_t* data, size_t size, const uint8_t* other,
                                            size_t other_size, uint8_t* out, size_t capacity, unsigned seed) {
    Random random(seed);
    return store(grafted({data, data + size}, std::string(other, other + other_size), random), out, capacity);
}
