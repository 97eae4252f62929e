// The parts of FLINT that every file needs, for FLINT 2.9 with Arb 2.23 and for FLINT 3 alike.
#pragma once

// clang-format off
#include <cstdio>
#include <cstdlib>
#include <gmp.h>
#include <mpfr.h>
#include <flint/flint.h>
#include <flint/fmpz.h>
#include <flint/fmpq.h>
// clang-format on

#if __FLINT_VERSION >= 3
#define SPHTRI_ARB_HEADER(name) <flint/name>
#else
#define SPHTRI_ARB_HEADER(name) <name>
#endif

#include SPHTRI_ARB_HEADER(arb.h)
