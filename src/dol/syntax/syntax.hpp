// DOL's syntax tree: one kind of node for each construct of the grammar.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "source/diagnostics.hpp"
#include "source/sources.hpp"
#include "support/arena.hpp"
#include "support/symbol.hpp"

namespace oop2wat::dol {

// Each comment lists the children; `?` marks one that may be absent, and so is sought by its form.
// clang-format off
#define OOP2WAT_DOL_FORMS(FORM)                                                                     \
    FORM(Name)            /* text; perhaps with dots or '::' */                                     \
    FORM(Operator)        /* text */                                                                \
    FORM(Integer)         /* text, as written */                                                    \
    FORM(Float)           /* text, as written */                                                    \
    FORM(String)          /* text, unescaped */                                                     \
    FORM(Character)       /* text, unescaped */                                                     \
    FORM(Boolean)         /* text */                                                                \
    FORM(Null)                                                                                      \
                                                                                                    \
    FORM(NamedType)       /* Name, TypeArguments? */                                                \
    FORM(TypeArguments)   /* types or Integers */                                                   \
    FORM(ReferenceType)   /* type */                                                                \
    FORM(TupleType)       /* types */                                                               \
    FORM(FunctionType)    /* TupleType, then a Result or the result's type, if any */               \
    FORM(ListType)        /* type, then its length if written */                                    \
    FORM(NeverType)                                                                                 \
    FORM(EnumType)        /* Variants, Docs */                                                      \
    FORM(Variant)         /* Name, TupleType? or Fields, Tag? */                                    \
    FORM(Tag)             /* text, with its '=' */                                                  \
    FORM(Annotation)      /* type */                                                                \
    FORM(Result)          /* type */                                                                \
    FORM(TypeParameters)  /* TypeParameters */                                                      \
    FORM(TypeParameter)   /* Name, Bound?, Initializer? */                                          \
    FORM(Bound)           /* types */                                                               \
                                                                                                    \
    FORM(Wildcard)                                                                                  \
    FORM(Negative)        /* Integer or Float */                                                    \
    FORM(RangePattern)    /* low, Operator, high */                                                 \
    FORM(TuplePattern)    /* patterns */                                                            \
    FORM(NamedPattern)    /* Name, TuplePattern? or FieldPatterns? */                               \
    FORM(FieldPatterns)   /* Entries */                                                             \
    FORM(Alternatives)    /* two patterns or more */                                                \
                                                                                                    \
    FORM(Parentheses)     /* expressions; a Comma follows the first of a tuple */                   \
    FORM(Comma)                                                                                     \
    FORM(List)            /* expressions, or one and a Repetition */                                \
    FORM(Repetition)      /* count */                                                               \
    FORM(GeneLiteral)     /* NamedType, Entries and Spreads */                                      \
    FORM(Entry)           /* Name, then its value or pattern if written */                          \
    FORM(Spread)          /* expression */                                                          \
    FORM(Closure)         /* Parameters one by one, Result?, body */                                \
    FORM(Macro)           /* Name, arguments */                                                     \
    FORM(Quantifier)      /* Operator, then Name and list or type in pairs, then the claim */       \
    FORM(MetaForm)                                                                                  \
    FORM(Member)          /* object, Name */                                                        \
    FORM(Call)            /* callee, arguments; a labelled one is an Entry */                       \
    FORM(Index)           /* object, index */                                                       \
    FORM(Instantiation)   /* expression, TypeArguments */                                           \
    FORM(Propagation)     /* expression */                                                          \
    FORM(Cast)            /* expression, type */                                                    \
    FORM(Unary)           /* Operator, operand */                                                   \
    FORM(Binary)          /* left, Operator, right */                                               \
    FORM(Range)           /* start, Operator, end; either may be NoBound */                         \
    FORM(NoBound)                                                                                   \
                                                                                                    \
    FORM(Block)           /* statements */                                                          \
    FORM(Binding)         /* Operator, pattern, Annotation?, Initializer? */                        \
    FORM(Initializer)     /* expression */                                                          \
    FORM(Assignment)      /* target, Operator, value */                                             \
    FORM(If)              /* condition and Block in pairs, then the Block of an else */             \
    FORM(LetCondition)    /* pattern, expression */                                                 \
    FORM(Match)           /* expression, Arms */                                                    \
    FORM(Arm)             /* pattern, Condition?, body */                                           \
    FORM(Condition)       /* expression */                                                          \
    FORM(While)           /* condition, Block */                                                    \
    FORM(Loop)            /* Block */                                                               \
    FORM(For)             /* pattern, expression, Block */                                          \
    FORM(Return)          /* its value, if any */                                                   \
    FORM(Break)                                                                                     \
    FORM(Continue)                                                                                  \
                                                                                                    \
    FORM(Docs)                                                                                      \
    FORM(Prose)           /* an ontology statement, or a declaration or body that has no code */    \
    FORM(Attribute)       /* text */                                                                \
    FORM(Public)                                                                                    \
    FORM(Static)                                                                                    \
    FORM(Effectful)                                                                                 \
    FORM(External)                                                                                  \
    FORM(Function)        /* modifiers, Name, TypeParameters?, Parameters, Result?, bounds, Block? */ \
    FORM(Parameters)      /* Receiver?, Parameters, Variadic? */                                    \
    FORM(Parameter)       /* Name or pattern, Annotation? */                                        \
    FORM(Receiver)                                                                                  \
    FORM(Variadic)                                                                                  \
    FORM(Constant)        /* Public?, Name, Annotation?, Initializer */                             \
    FORM(Global)          /* Public?, Name, Annotation?, Initializer? */                            \
    FORM(Field)           /* Public?, Name, Annotation, Initializer?, Condition? */                 \
    FORM(Rule)            /* Public?, Name, expressions or Prose */                                 \
    FORM(Parents)         /* types */                                                               \
    FORM(Gene)            /* Public?, Name, TypeParameters?, Parents?, members */                   \
    FORM(Alias)           /* Public?, Name, TypeParameters?, type */                                \
    FORM(Trait)           /* as a Gene */                                                           \
    FORM(Implementation)  /* TypeParameters?, Parents? with the trait, type, members */             \
    FORM(Use)             /* Public?, Name, then Renaming, or EveryName and Entries */              \
    FORM(Renaming)        /* Name */                                                                \
    FORM(EveryName)                                                                                 \
    FORM(Module)          /* Public?, Name, Declarations? */                                        \
    FORM(Declarations)
// clang-format on

enum class Form : uint8_t {
#define OOP2WAT_DOL_ENUMERATOR(form) form,
    OOP2WAT_DOL_FORMS(OOP2WAT_DOL_ENUMERATOR)
#undef OOP2WAT_DOL_ENUMERATOR
};

struct Syntax;
using Syntaxes = std::span<const Syntax* const>;

struct Syntax {
    Form form = Form::Name;
    uint16_t height = 1;
    Span span;
    Symbol text;
    Syntaxes children;

    bool is(Form other) const { return form == other; }
    size_t size() const { return children.size(); }
    const Syntax& operator[](size_t index) const { return *children[index]; }
    const Syntax& last() const { return *children.back(); }

    const Syntax* find(Form wanted) const {
        for (const Syntax* child : children) {
            if (child->is(wanted)) return child;
        }
        return nullptr;
    }

    // What a wrapper such as Annotation or Initializer holds, or null if there is no such child.
    const Syntax* inside(Form wrapper) const {
        const Syntax* found = find(wrapper);
        return found != nullptr ? found->children[0] : nullptr;
    }

    const Syntax& name() const { return *find(Form::Name); }
    bool is_public() const { return !children.empty() && children[0]->is(Form::Public); }
};

template <typename Visit>
void for_each_syntax(const Syntax& node, const Visit& visit) {
    visit(node);
    for (const Syntax* child : node.children) for_each_syntax(*child, visit);
}

// The Declarations in a part of a file, or in all of it if `part` is nowhere. Null after a syntax error.
const Syntax* parse(const SourceFile& file, Span part, Arena& arena, Diagnostics& diagnostics);

std::string dump(const Syntax& root);

}  // namespace oop2wat::dol
