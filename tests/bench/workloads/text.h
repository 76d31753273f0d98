// Immutable strings on the heap, for the C twins.
#include "support.h"

typedef struct {
    int length;
    const char* bytes;
} Text;

#define TEXT(literal) ((Text){sizeof(literal) - 1, literal})

static void copy_text(char* to, Text text) {
    for (int i = 0; i < text.length; i++) to[i] = text.bytes[i];
}

static Text join(Text left, Text right) {
    char* bytes = allocate(left.length + right.length);
    copy_text(bytes, left);
    copy_text(bytes + left.length, right);
    return (Text){left.length + right.length, bytes};
}

static Text cut(Text text, int from, int to) { return join((Text){to - from, text.bytes + from}, TEXT("")); }

static Text decimal(int64_t number) {
    int length = 1;
    for (int64_t rest = number; rest >= 10; rest /= 10) length++;
    char* bytes = allocate(length);
    for (int i = length; i-- > 0; number /= 10) bytes[i] = '0' + number % 10;
    return (Text){length, bytes};
}

static bool equal(Text left, Text right) {
    if (left.length != right.length) return false;
    for (int i = 0; i < left.length; i++) {
        if (left.bytes[i] != right.bytes[i]) return false;
    }
    return true;
}
