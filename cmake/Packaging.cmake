# Install rules, the CMake package, and a Debian package (`cpack` in the build directory).
include(CMakePackageConfigHelpers)

install(TARGETS sphtri EXPORT sphtriTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY include/sphtri DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/sphtri")
configure_package_config_file(cmake/sphtriConfig.cmake.in sphtriConfig.cmake INSTALL_DESTINATION "${package_dir}")
write_basic_package_version_file(sphtriConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT sphtriTargets NAMESPACE sphtri:: DESTINATION "${package_dir}")
install(FILES "${PROJECT_BINARY_DIR}/sphtriConfig.cmake" "${PROJECT_BINARY_DIR}/sphtriConfigVersion.cmake"
              cmake/FindArb.cmake
        DESTINATION "${package_dir}")

install(DIRECTORY docs examples DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DOCDIR}")
if(SPHTRI_BUILD_CLI)
  set_target_properties(sphtri_cli PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)  # for a FLINT outside the system
  install(TARGETS sphtri_cli)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The sphtri project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Certified values, tables and checks for the laws of the area and the perimeter\nof a random spherical triangle, as a program and as a C++ library.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-dev, libflint-arb-dev | libflint-dev (>= 3), libtbb-dev")
include(CPack)
