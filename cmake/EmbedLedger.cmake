# Writes OUTPUT, a C++ source that holds the claims files of the directory LEDGER. Run with cmake -P.
file(GLOB names RELATIVE "${LEDGER}" "${LEDGER}/*.toml")
set(source "#include \"sphtri/claims/ledger.hpp\"\n\n")
string(APPEND source "std::vector<sphtri::LedgerFile> sphtri::builtin_ledger_files() {\n  return {\n")
foreach(name IN LISTS names)
  file(READ "${LEDGER}/${name}" text)
  string(APPEND source "      {\"data/claims/${name}\", R\"ledger(${text})ledger\", true},\n")
endforeach()
file(WRITE "${OUTPUT}" "${source}  };\n}\n")
