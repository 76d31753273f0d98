#include "source/sources.hpp"

#include <algorithm>
#include <filesystem>

#include <fmt/format.h>

#include "source/decode.hpp"
#include "source/diagnostics.hpp"
#include "source/read_file.hpp"
#include "source/unicode.hpp"

namespace oop2wat {

const SourceFile& Sources::add(std::string path, std::string text, Language language, bool is_library) {
    SourceFile& file = files_.emplace_back();
    file.id = static_cast<FileId>(files_.size());
    file.path = std::move(path);
    file.text = std::move(text);
    file.language = language;
    file.is_library = is_library;
    file.line_starts.push_back(0);
    for (size_t end = file.text.find('\n'); end != std::string::npos; end = file.text.find('\n', end + 1)) {
        file.line_starts.push_back(static_cast<uint32_t>(end + 1));
    }
    return file;
}

const SourceFile* Sources::decode(std::string path, std::string_view bytes, Language language,
                                  Diagnostics& diagnostics) {
    Decoded decoded = decode_text(bytes, language);
    const SourceFile& file = add(std::move(path), std::move(decoded.text), language);
    if (!decoded.problem) return &file;
    const Span place{file.id, decoded.problem->begin, decoded.problem->end};
    diagnostics.error(place, std::move(decoded.problem->text));
    unreadable_.push_back(file.id);
    return nullptr;
}

const SourceFile* Sources::load(const std::string& path, Language language, Span wanted_at,
                                Diagnostics& diagnostics) {
    for (const SourceFile& file : files_) {
        std::error_code ignored;
        if (file.is_library || !std::filesystem::equivalent(file.path, path, ignored)) continue;
        return std::count(unreadable_.begin(), unreadable_.end(), file.id) != 0 ? nullptr : &file;
    }
    const FileContents contents = read_file(path);
    if (!contents.problem.empty()) {
        diagnostics.error(wanted_at, fmt::format("cannot read '{}': {}", path, contents.problem));
        return nullptr;
    }
    return decode(path, contents.bytes, language, diagnostics);
}

std::string_view Sources::text(Span span) const {
    if (!span.known()) return {};
    return std::string_view(file(span.file).text).substr(span.begin, span.end - span.begin);
}

uint32_t Sources::line(Span span) const {
    if (!span.known()) return 0;
    const std::vector<uint32_t>& starts = file(span.file).line_starts;
    return static_cast<uint32_t>(std::upper_bound(starts.begin(), starts.end(), span.begin) - starts.begin());
}

Position Sources::position(Span span) const {
    if (!span.known()) return {};
    const uint32_t number = line(span);
    const Span before{span.file, file(span.file).line_starts[number - 1], span.begin};
    return {number, static_cast<uint32_t>(unicode::length(text(before)) + 1)};
}

std::string_view Sources::line_text(FileId id, uint32_t line) const {
    const SourceFile& source = file(id);
    if (line == 0 || line > source.line_starts.size()) return {};
    const std::string_view rest = std::string_view(source.text).substr(source.line_starts[line - 1]);
    return line == source.line_starts.size()
               ? rest
               : rest.substr(0, source.line_starts[line] - source.line_starts[line - 1] - 1);
}

ModuleSearch find_module(const SourceFile& importer, const std::vector<std::string>& relative_paths,
                         const std::vector<std::string>& include_dirs) {
    std::vector<std::filesystem::path> folders{std::filesystem::path(importer.path).parent_path()};
    folders.insert(folders.end(), include_dirs.begin(), include_dirs.end());

    ModuleSearch search;
    for (const std::filesystem::path& folder : folders) {
        for (const std::string& relative : relative_paths) {
            std::string candidate = (folder / relative).string();
            std::error_code ignored;
            if (std::filesystem::is_regular_file(candidate, ignored)) return {std::move(candidate), {}};
            search.tried.push_back(std::move(candidate));
        }
    }
    return search;
}

}  // namespace oop2wat
