#include "source/read_file.hpp"

#include <array>
#include <cerrno>
#include <cstring>

#include "source/limits.hpp"

namespace oop2wat {

FileContents read_stream(std::FILE* stream) {
    FileContents contents;
    std::array<char, 65536> chunk;
    while (contents.bytes.size() <= limits::file_size) {
        const size_t count = std::fread(chunk.data(), 1, chunk.size(), stream);
        contents.bytes.append(chunk.data(), count);
        if (count < chunk.size()) break;
    }
    if (std::ferror(stream) != 0) {
        contents.problem = errno == EISDIR ? "it is a folder, not a source file" : std::strerror(errno);
    }
    return contents;
}

FileContents read_file(const std::string& path) {
    std::FILE* stream = std::fopen(path.c_str(), "rb");
    if (stream == nullptr) return {{}, std::strerror(errno)};
    FileContents contents = read_stream(stream);
    std::fclose(stream);
    return contents;
}

}  // namespace oop2wat
