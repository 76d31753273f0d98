// Moves the heap pointer in line, and leaves only the growing of memory to the runtime:
//
//     object = align(heap_ptr + header); end = object + size
//     if end > heap_end { object = new Record } else { heap_ptr = end; write the header }
#include "layout/layout.hpp"
#include "optimize/call_graph.hpp"
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

class AllocationInliner {
public:
    explicit AllocationInliner(Module& module)
        : module_(module),
          pointer_(runtime_global(module, "__heap_ptr")),
          end_(runtime_global(module, "__heap_end")) {}

    void run() {
        for (const FunctionId id : callees_first(module_)) {
            Builder build(module_, module_.functions[id]);
            expand(build, build.function().body, id != module_.entry);
        }
    }

private:
    void expand(Builder& build, Node*& node, bool may_repeat) {
        for (Node*& operand : warm_operands(node)) expand(build, operand, may_repeat || node->op == Op::Loop);
        if (node->op == Op::New && may_repeat) node = bump(build, node);
    }

    Node* bump(Builder& build, Node* allocation) {
        build.span = allocation->span;
        const Record& record = module_.records[allocation->id];
        const auto with = [&](Primitive primitive, Node* left, int64_t right) {
            return build.binary(primitive, left, constant(build, left->type, right));
        };
        const int64_t header = record.has_header ? layout::header_size : 0;
        const int64_t align = std::max(record.align, layout::header_size);
        const LocalId object = build.add_temporary("object", allocation->type);
        Node* start = build.set(
            object, with(Primitive::And, with(Primitive::Add, build.get_global(pointer_), header + align - 1),
                         -align));
        start->note = "new " + record.name.str();
        Node* end =
            hold(build, "end", with(Primitive::Add, build.get(object), std::max(record.size, uint32_t{1})));

        Nodes claim{build.set_global(pointer_, build.get(end->id))};
        if (record.has_header) {
            Node* place = with(Primitive::Subtract, build.get(object), header);
            claim.push_back(
                build.make(Op::Store, Kind::Void, {place, build.integer(Kind::I32, record.class_id)}));
            claim.back()->note = "class id";
        }
        // The signed difference is right even where `end` wraps around.
        Node* excess = build.convert(
            build.binary(Primitive::Subtract, build.get(end->id), build.get_global(end_)), Kind::I32);
        Node* choice = build.make(Op::If, Kind::Void,
                                  {with(Primitive::LessOrEqual, excess, 0), build.statements(claim),
                                   build.set(object, allocation)});
        return build.sequence({start, end, choice, build.get(object)});
    }

    Module& module_;
    GlobalId pointer_;
    GlobalId end_;
};

}  // namespace

void inline_allocation(Module& module) { AllocationInliner(module).run(); }

}  // namespace oop2wat::optimize
