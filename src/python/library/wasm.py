# What only a WebAssembly module can do.


@_unsupported
def extern(function):
    """@extern is supported only directly above a top-level 'def', which the host then supplies"""
