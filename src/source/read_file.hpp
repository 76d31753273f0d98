#pragma once

#include <cstdio>
#include <string>

namespace oop2wat {

struct FileContents {
    std::string bytes;
    std::string problem;  // why the file could not be read; empty when it could
};

// Both stop a little past limits::file_size, which is enough for decoding to refuse the file.
FileContents read_file(const std::string& path);
FileContents read_stream(std::FILE* stream);

}  // namespace oop2wat
