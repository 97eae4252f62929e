file(GLOB ledger_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/data/claims/*.toml")
sphtri_add_claims(${ledger_files} LABELS ledger)

add_test(NAME ledger.as-printed COMMAND sphtri_cli verify --as-printed --digits 30)
set_tests_properties(ledger.as-printed PROPERTIES LABELS as-printed PROCESSORS 2)
