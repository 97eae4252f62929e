# Finds FLINT 3, which contains Arb, or FLINT 2 with Arb beside it. Defines Arb::Arb, with MPFR and GMP.
find_path(FLINT_INCLUDE_DIR flint/flint.h)
find_library(FLINT_LIBRARY flint)
find_path(MPFR_INCLUDE_DIR mpfr.h)
find_library(MPFR_LIBRARY mpfr)
find_library(GMP_LIBRARY gmp)

set(_arb_includes FLINT_INCLUDE_DIR MPFR_INCLUDE_DIR)
set(_arb_libraries FLINT_LIBRARY MPFR_LIBRARY GMP_LIBRARY)
if(NOT EXISTS "${FLINT_INCLUDE_DIR}/flint/arb.h")
  find_path(ARB_INCLUDE_DIR acb_calc.h PATH_SUFFIXES arb)
  find_library(ARB_LIBRARY NAMES flint-arb arb)
  list(PREPEND _arb_includes ARB_INCLUDE_DIR)
  list(PREPEND _arb_libraries ARB_LIBRARY)
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Arb
  REQUIRED_VARS ${_arb_libraries} ${_arb_includes}
  REASON_FAILURE_MESSAGE "Install FLINT 3, or FLINT 2.9 and Arb 2.23 (Debian: libflint-arb-dev)")

if(Arb_FOUND AND NOT TARGET Arb::Arb)
  add_library(Arb::Arb INTERFACE IMPORTED)
  foreach(_arb_name IN LISTS _arb_includes)
    target_include_directories(Arb::Arb INTERFACE "${${_arb_name}}")
  endforeach()
  foreach(_arb_name IN LISTS _arb_libraries)
    target_link_libraries(Arb::Arb INTERFACE "${${_arb_name}}")
  endforeach()
endif()
