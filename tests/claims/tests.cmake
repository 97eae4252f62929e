configure_file("${CMAKE_CURRENT_LIST_DIR}/ledger_tests.cmake.in" ledger_tests.cmake @ONLY)
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES "${CMAKE_CURRENT_BINARY_DIR}/ledger_tests.cmake")
