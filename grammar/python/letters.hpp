// `letters<"if">` matches those letters. Unlike PEGTL's `string` it needs no macro, and no call to memcmp.
#pragma once

#include <algorithm>
#include <utility>

#include <tao/pegtl.hpp>

namespace oop2wat::python::grammar {

template <size_t Size>
struct Spelling {
    constexpr Spelling(const char (&text)[Size]) { std::copy_n(text, Size, characters); }

    static constexpr size_t length = Size - 1;
    char characters[Size]{};
};

template <Spelling Text, size_t... Index>
auto each_letter(std::index_sequence<Index...>)
    -> tao::pegtl::seq<tao::pegtl::one<Text.characters[Index]>...>;

template <Spelling Text>
using letters = decltype(each_letter<Text>(std::make_index_sequence<Text.length>()));

template <char Letter>
using twice = tao::pegtl::seq<tao::pegtl::one<Letter>, tao::pegtl::one<Letter>>;

}  // namespace oop2wat::python::grammar
