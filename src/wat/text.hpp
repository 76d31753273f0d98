#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "wat/emit.hpp"

namespace oop2wat::wat {

// Lines of WAT, each with its origin if origins are wanted. The only place that knows about indentation and
// where comments stand.
class Text {
public:
    explicit Text(Origins wanted) : keeps_origins_(wanted == Origins::Keep) {}

    LineOrigin origin = {};  // of the lines that start from now on

    void reserve(size_t bytes) { text_.reserve(bytes); }

    // Ends the open line, if there is one, and opens another.
    void start_line(size_t depth);
    void add(std::string_view code) { text_ += code; }
    void add(char code) { text_ += code; }
    // Records that the next thing added is an instruction of `node`.
    void start_instruction(const ir::Node* node);
    // Makes the open line, which must be empty, a comment.
    void fill_with_comment(std::string_view comment);
    // A comment for the end of the open line, to which code can still be added.
    void remark(std::string_view comment);

    void line(size_t depth, std::string_view code, std::string_view comment = {});
    void comment_line(size_t depth, std::string_view comment);
    void blank_line() { start_line(0); }

    // Closes a parenthesis, on a new line at this depth only if the open one is all comment.
    void close(size_t depth);

    void prepend(Text&& before);
    void move_to(Output& output);

private:
    void end_line();

    bool keeps_origins_;
    std::string text_;
    std::vector<LineOrigin> origins_;
    std::string remark_;
    size_t line_start_ = 0;
    bool is_open_ = false;
    bool is_comment_ = false;
};

}  // namespace oop2wat::wat
