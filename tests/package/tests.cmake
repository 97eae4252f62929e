# The consumer is built with this build's compiler, flags and FLINT.
set(consumer_options -G "${CMAKE_GENERATOR}")
foreach(name CMAKE_CXX_COMPILER CMAKE_CXX_FLAGS FLINT_INCLUDE_DIR FLINT_LIBRARY)
  list(APPEND consumer_options "-D${name}=${${name}}")
endforeach()

set(ways installed example fetched)
find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
# A Debian package can depend only on a FLINT that Debian packaged.
if(DPKG_SHLIBDEPS AND FLINT_LIBRARY MATCHES "^/(usr/)?lib")
  list(APPEND ways deb)
endif()
foreach(way IN LISTS ways)
  add_test(NAME package.${way} COMMAND bash "${CMAKE_CURRENT_LIST_DIR}/package.sh" ${way}
                                       "${PROJECT_SOURCE_DIR}" "${PROJECT_BINARY_DIR}" ${consumer_options})
  set_tests_properties(package.${way} PROPERTIES LABELS package RESOURCE_LOCK install_manifest)
endforeach()
# This one builds sphtri anew and installs nothing. It is the longest test, so it starts first.
set_tests_properties(package.fetched PROPERTIES RESOURCE_LOCK "" COST 1000)
