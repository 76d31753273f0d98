// Genes lie in memory as clang lays out the same structs for wasm32.
#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <random>

#include "tests/cli/workspace.hpp"

namespace oop2wat::test {
namespace {

struct Spelling {
    std::string dol;
    std::string c;
};

const std::vector<Spelling> plain_types = {
    {"i8", "int8_t"},
    {"u8", "uint8_t"},
    {"i16", "int16_t"},
    {"UInt16", "uint16_t"},
    {"i32", "int32_t"},
    {"u32", "uint32_t"},
    {"Int64", "int64_t"},
    {"u64", "uint64_t"},
    {"i128", "__int128"},
    {"f32", "float"},
    {"f64", "double"},
    {"bool", "int32_t"},
    {"char", "uint32_t"},
    {"string", "char*"},
    {"Vec<u8>", "void*"},
    {"Option<f64>", "void*"},
    {"fun(i32) -> i32", "void*"},
    {"Colour", "int32_t"},
    {"(u8, f64, i16)", "struct { uint8_t a; double b; int16_t c; }"},
};

// The same random declarations in both languages. In C an heir holds its parent as its first member.
struct RandomGenes {
    std::string dol = "enum Colour { Red, Green }\n";
    std::string c = "#include <stddef.h>\n#include <stdint.h>\n";
    std::map<std::string, std::string> c_paths;  // of each "Gene.field"

    RandomGenes(unsigned seed, size_t count) {
        std::mt19937 random(seed);
        std::vector<std::vector<std::string>> fields(count);
        for (size_t gene = 0; gene < count; ++gene) {
            const std::string name = fmt::format("G{}", gene);
            std::string members;
            std::string parent;
            c += fmt::format("struct {} {{\n", name);
            if (gene > 0 && random() % 3 == 0) {
                const size_t base = random() % gene;
                parent = fmt::format(" extends G{}", base);
                c += fmt::format("struct G{} parent;\n", base);
                fields[gene] = fields[base];
                for (const std::string& field : fields[base])
                    c_paths[name + "." + field] = "parent." + c_paths[fmt::format("G{}.{}", base, field)];
            }
            for (size_t left = 1 + random() % 6; left > 0; --left) {
                const std::string field = fields[gene].emplace_back(fmt::format("f{}_{}", gene, left));
                const Spelling type = pick_type(random, gene, count);
                members += fmt::format("  has {}: {}\n", field, type.dol);
                c += fmt::format("{} {};\n", type.c, field);
                c_paths[name + "." + field] = field;
            }
            c += "};\n";
            // Each goes first, so that every gene is used before it is declared.
            dol.insert(0, fmt::format("gen {}{} {{\n{}}}\n", name, parent, members));
        }
    }

    static Spelling pick_type(std::mt19937& random, size_t gene, size_t count) {
        const size_t kind = random() % 8;
        if (kind == 0) return {fmt::format("&G{}", random() % count), "void*"};
        if (kind > 1 || gene == 0) return plain_types[random() % plain_types.size()];
        const size_t inner = random() % gene;
        return {fmt::format("G{}", inner), fmt::format("struct G{}", inner)};
    }

    std::string with_claims(const nlohmann::json& layouts) const {
        std::string text = c;
        for (const nlohmann::json& record : layouts["records"]) {
            const std::string name = record["name"];
            if (name[0] != 'G') continue;
            text += fmt::format(
                "_Static_assert(sizeof(struct {0}) == {1} && _Alignof(struct {0}) == {2}, \"\");\n", name,
                record["size"].dump(), record["align"].dump());
            for (const nlohmann::json& field : record["fields"]) {
                text += fmt::format("_Static_assert(offsetof(struct {}, {}) == {}, \"\");\n", name,
                                    c_paths.at(name + "." + field["name"].get<std::string>()),
                                    field["offset"].dump());
            }
        }
        return text;
    }
};

const std::string clang = "clang --target=wasm32 -ffreestanding -fsyntax-only -Wall -Werror ";

}  // namespace

BOOST_FIXTURE_TEST_SUITE(gene_layouts, Scratch)

BOOST_AUTO_TEST_CASE(random_genes_agree_with_clang) {
    constexpr size_t count = 40;
    for (unsigned seed = 1; seed <= 5; ++seed) {
        const RandomGenes genes(seed, count);
        const std::string what = fmt::format("seed {}", seed);
        write("genes.dol", genes.dol);
        const nlohmann::json layouts = nlohmann::json::parse(run("oop2wat layout genes.dol --json").output);
        BOOST_TEST(layouts["records"].size() > count);
        write("same.c", genes.with_claims(layouts));
        expect_status(run(clang + "same.c"), 0, "the same structs, " + what);

        write("user.c", "#include \"genes.h\"\n");
        expect_status(run("oop2wat genes.dol --emit c-header -o genes.h && " + clang + "user.c"), 0,
                      "the header, " + what);
    }
}

BOOST_AUTO_TEST_CASE(the_header_suits_c_and_cxx_whatever_the_names) {
    write("odd.dol", R"(enum Figure { Dot, Circle(f64) }
gen Pair<A> { has int: A }
gen farm.pump { has class: Pair<u8>  has größe: Figure  has int8_t: string }
gen farm_pump { has NULL: &pump  has pair: (i8, i64) }
)");
    write("user.c", "#include \"odd.h\"\n#include \"odd.h\"\nint tag = Figure_Circle_TAG;\n");
    expect_status(run("oop2wat odd.dol --emit c-header -o odd.h"), 0, "writing the header");
    expect_status(run(clang + "user.c"), 0, "as C");
    expect_status(run(clang + "-x c++ user.c"), 0, "as C++");
}

BOOST_AUTO_TEST_CASE(the_header_refuses_another_layout) {
    write("node.dol", "gen Node { has next: &Node }");
    write("user.c", "#include \"node.h\"\n");
    const Outcome outcome =
        run("oop2wat node.dol --emit c-header -o node.h && " + clang + "--target=wasm64 user.c");
    expect_status(outcome, 1, "compiling for 64-bit addresses");
    expect_within(outcome.errors, "sizeof(Node) == 4", "clang's errors");
}

BOOST_AUTO_TEST_CASE(pointer_offsets_reach_into_inline_genes) {
    write("list.dol",
          "gen Link { has mark: i64  has next: &List }\ngen List { has name: string  has head: Link }");
    const nlohmann::json list =
        nlohmann::json::parse(run("oop2wat layout list.dol --json").output)["records"][1];
    BOOST_TEST(list["pointer_offsets"].dump() == "[0,16]");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace oop2wat::test
