#include <boost/test/unit_test.hpp>
#include <tao/pegtl/contrib/analyze.hpp>

#include "grammar/python/statements.hpp"

namespace grammar = oop2wat::python::grammar;

// What each of the grammar's own rules consumes, for the analysis.
namespace tao::pegtl {

template <typename Name>
struct analyze_traits<Name, grammar::in_brackets> : analyze_opt_traits<> {};
template <typename Name>
struct analyze_traits<Name, grammar::aligned> : analyze_opt_traits<> {};
template <typename Name>
struct analyze_traits<Name, grammar::deeper> : analyze_opt_traits<> {};
template <typename Name>
struct analyze_traits<Name, grammar::wide_name_start> : analyze_any_traits<> {};
template <typename Name>
struct analyze_traits<Name, grammar::wide_name_part> : analyze_any_traits<> {};
template <typename Name, grammar::Region Kind, typename Rule>
struct analyze_traits<Name, grammar::within<Kind, Rule>> : analyze_seq_traits<Rule> {};
template <typename Name, typename Extent, typename Rule>
struct analyze_traits<Name, grammar::confined<Extent, Rule>> : analyze_seq_traits<at<Extent>, Rule> {};
template <typename Name, typename Rule>
struct analyze_traits<Name, grammar::attempt<Rule>> : analyze_seq_traits<Rule> {};

}  // namespace tao::pegtl

BOOST_AUTO_TEST_SUITE(python_grammar)

BOOST_AUTO_TEST_CASE(has_no_left_recursion_and_no_loop_without_progress) {
    BOOST_TEST(tao::pegtl::analyze<grammar::file>() == 0U);
}

BOOST_AUTO_TEST_SUITE_END()
