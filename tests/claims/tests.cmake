configure_file("${CMAKE_CURRENT_LIST_DIR}/ledger_tests.cmake.in" ledger_tests.cmake @ONLY)
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES "${CMAKE_CURRENT_BINARY_DIR}/ledger_tests.cmake")

add_test(NAME ledger.as-printed COMMAND sphtri_cli verify --as-printed --digits 30)
set_tests_properties(ledger.as-printed PROPERTIES LABELS as-printed PROCESSORS 2)
