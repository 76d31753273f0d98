// The few rules that PEGTL lacks: messages, nesting, and questions about the lines that tokens stand on.
// They ask a reader, which the parser passes as its state.
#pragma once

#include <algorithm>
#include <cstddef>

#include <utf8proc.h>
#include <tao/pegtl.hpp>

namespace oop2wat::grammar::dol {

using namespace tao::pegtl;

template <size_t Size>
struct Words {
    constexpr Words(const char (&text)[Size]) { std::copy_n(text, Size, characters); }
    char characters[Size]{};
};

struct SyntaxError {
    const char* at;
    const char* message;
    bool is_expectation;  // the message names what should have stood there
    const char* opened;   // the innermost open bracket, or null
};

// Succeeds, reading nothing, if `Question` holds of the reader at this place.
template <typename Question>
struct when {
    using rule_t = success::rule_t;
    using subs_t = empty_list;

    template <apply_mode, rewind_mode, template <typename...> class, template <typename...> class,
              typename Input, typename Reader>
    static bool match(Input& input, Reader& reader) {
        return reader.holds(Question(), input.current());
    }
};

struct LineStart {};   // no token stands before this one on its line
struct Indented {};    // this line is indented further than that of the token before
struct AfterBrace {};  // the token before is '}'
struct Touching {};    // no space parts this token from the one before
struct InHead {};      // in the head of an if, while, for, match or guard, and not inside brackets

template <Words Message, bool IsExpectation>
struct stop {
    using rule_t = failure::rule_t;
    using subs_t = empty_list;

    template <apply_mode, rewind_mode, template <typename...> class, template <typename...> class,
              typename Input, typename Reader>
    static bool match(Input& input, Reader& reader) {
        throw SyntaxError{input.current(), Message.characters, IsExpectation, reader.opened};
    }
};

template <typename Rule, Words What>
struct expect : sor<Rule, stop<What, true>> {};

template <typename Rule, Words Why>
struct refuse : seq<at<Rule>, stop<Why, false>> {};

// Falls back on the next choice even after a syntax error.
template <typename... Rules>
using attempt = try_catch_type<SyntaxError, Rules...>;

// Every recursion in the grammar passes through one of these two, where the reader counts its depth.
template <typename... Rules>
struct nested : seq<Rules...> {};

template <typename Open, typename... Rest>
struct bracketed : seq<Open, Rest...> {};

// What stands before a block, where `Name {}` is not a gene literal.
template <typename Rule>
struct head : seq<Rule> {};

struct letter_beyond_ascii {
    using rule_t = any::rule_t;
    using subs_t = empty_list;

    template <typename Input>
    static bool match(Input& input) {
        if (input.empty() || input.peek_uint8() < 0x80) return false;
        const auto next = internal::peek_utf8::peek(input);
        const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(next.data));
        if (!next || category < UTF8PROC_CATEGORY_LU || category > UTF8PROC_CATEGORY_NO) return false;
        input.bump(next.size);
        return true;
    }
};

}  // namespace oop2wat::grammar::dol
