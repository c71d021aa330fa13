#pragma once

// The one place that names Boost.Multiprecision's back end. It is slow to compile: include rational.hpp.
// Expression templates are off, because `auto` would capture their dangling references.

#ifdef PIVOTLAB_GMP
#include <boost/multiprecision/gmp.hpp>
#else
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace pivotlab {

#ifdef PIVOTLAB_GMP
using IntegerBackend = boost::multiprecision::gmp_int;
using FractionBackend = boost::multiprecision::gmp_rational;
#else
using IntegerBackend = boost::multiprecision::cpp_int_backend<>;
using FractionBackend = boost::multiprecision::cpp_rational_backend;
#endif

using BigInteger = boost::multiprecision::number<IntegerBackend, boost::multiprecision::et_off>;
using BigFraction = boost::multiprecision::number<FractionBackend, boost::multiprecision::et_off>;

}  // namespace pivotlab
