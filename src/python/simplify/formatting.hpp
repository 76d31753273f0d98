// Text with fields becomes a sum of strings, so that no template is read at run time.
#pragma once

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

Node* formatted_string(Simplifier& simplifier, const Syntax& node);

// `"literal".format(...)`. Null for any other call, and for one that is bound to fail: the library's
// `str.format` then raises the error.
Node* literal_format_call(Simplifier& simplifier, const Syntax& call);

// `"literal" % values`. Null for any other operation, and where a directive is not one of the commonest.
Node* literal_percent(Simplifier& simplifier, const Syntax& node);

}  // namespace oop2wat::python::simplify
