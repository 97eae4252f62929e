# Install rules, the CMake package, and a Debian package (`cpack` in the build directory).
include(CMakePackageConfigHelpers)

install(TARGETS sphtri EXPORT sphtriTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/sphtri DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/sphtri")
configure_package_config_file(cmake/sphtriConfig.cmake.in sphtriConfig.cmake INSTALL_DESTINATION "${package_dir}")
write_basic_package_version_file(sphtriConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT sphtriTargets NAMESPACE sphtri:: DESTINATION "${package_dir}")
install(FILES "${PROJECT_BINARY_DIR}/sphtriConfig.cmake" "${PROJECT_BINARY_DIR}/sphtriConfigVersion.cmake"
              cmake/FindArb.cmake cmake/SphtriTests.cmake cmake/SphtriDiscoverClaims.cmake
        DESTINATION "${package_dir}")

install(DIRECTORY data docs examples reports DESTINATION "${CMAKE_INSTALL_DOCDIR}" PATTERN regenerate EXCLUDE)
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")
if(SPHTRI_BUILD_CLI)
  set_target_properties(sphtri_cli PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)  # for a FLINT outside the system
  install(TARGETS sphtri_cli EXPORT sphtriProgram)
  install(EXPORT sphtriProgram NAMESPACE sphtri:: DESTINATION "${package_dir}")

  # The program writes its own man page and completions, as it is installed.
  function(install_help format name destination)
    set(file "${PROJECT_BINARY_DIR}/help/${name}")
    install(CODE "
      file(MAKE_DIRECTORY [==[${PROJECT_BINARY_DIR}/help]==])
      execute_process(COMMAND [==[$<TARGET_FILE:sphtri_cli>]==] help --format ${format} --output [==[${file}]==]
                      COMMAND_ERROR_IS_FATAL ANY)")
    install(FILES "${file}" DESTINATION "${destination}")
  endfunction()
  install_help(man sphtri.1 "${CMAKE_INSTALL_MANDIR}/man1")
  install_help(bash sphtri "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
  install_help(zsh _sphtri "${CMAKE_INSTALL_DATADIR}/zsh/site-functions")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The sphtri project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Certified values, tables and checks for the laws of the area and the perimeter\nof a random spherical triangle, as a program and as a C++ library.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libboost-dev, libflint-arb-dev | libflint-dev (>= 3), libtbb-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, libgmock-dev")
set(CPACK_PRE_BUILD_SCRIPTS "${PROJECT_SOURCE_DIR}/cmake/DebianLayout.cmake")
include(CPack)
