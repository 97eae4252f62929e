add_test(NAME tables.standard-tables
         COMMAND "${CMAKE_CURRENT_LIST_DIR}/standard_tables.sh" $<TARGET_FILE:sphtri_cli> "${PROJECT_SOURCE_DIR}/data/tables")
set_tests_properties(tables.standard-tables PROPERTIES LABELS tables)
