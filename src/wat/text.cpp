#include "wat/text.hpp"

#include <algorithm>

namespace oop2wat::wat {
namespace {

// Deeper code is indented no further, so that the text grows only as fast as the program.
constexpr size_t deepest_level = 30;
constexpr size_t remark_column = 32;

}  // namespace

void Text::end_line() {
    if (!is_open_) return;
    if (!remark_.empty()) {
        const size_t width = text_.size() - line_start_;
        text_.append(std::max(remark_column, width + 2) - width, ' ').append(";; ").append(remark_);
        remark_.clear();
    }
    text_ += '\n';
    is_open_ = false;
}

void Text::start_line(size_t depth) {
    end_line();
    is_open_ = true;
    is_comment_ = false;
    line_start_ = text_.size();
    text_.append(2 * std::min(depth, deepest_level), ' ');
    if (keeps_origins_) origins_.push_back(origin);
}

void Text::start_instruction(const ir::Node* node) {
    if (!keeps_origins_) return;
    origins_.back().instructions.push_back({static_cast<uint32_t>(text_.size() - line_start_), node});
}

void Text::remark(std::string_view comment) {
    if (comment.empty()) return;
    if (!remark_.empty()) remark_ += ", ";
    remark_ += comment;
}

void Text::line(size_t depth, std::string_view code, std::string_view comment) {
    start_line(depth);
    add(code);
    remark(comment);
}

void Text::comment_line(size_t depth, std::string_view comment) {
    start_line(depth);
    fill_with_comment(comment);
}

void Text::fill_with_comment(std::string_view comment) {
    add(comment.empty() ? ";;" : ";; ");
    add(comment);
    is_comment_ = true;
}

void Text::close(size_t depth) {
    if (is_comment_) start_line(depth);
    text_ += ')';
}

void Text::prepend(Text&& before) {
    end_line();
    before.end_line();
    text_.insert(0, before.text_);
    origins_.insert(origins_.begin(), before.origins_.begin(), before.origins_.end());
}

void Text::move_to(Output& output) {
    end_line();
    output.text = std::move(text_);
    output.origins = std::move(origins_);
}

}  // namespace oop2wat::wat
