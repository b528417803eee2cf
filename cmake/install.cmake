# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# Headers suit any architecture, so the package files go under share/. Only the
# target `compiled` needs the machine that it was built for.
set(package_directory "${CMAKE_INSTALL_DATADIR}/cmake/BoostGirth")

install(DIRECTORY "${PROJECT_SOURCE_DIR}/boost"
    DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}"
    FILES_MATCHING PATTERN "*.hpp")
install(TARGETS boost_girth boost_girth_compiled
    EXPORT BoostGirthTargets
    INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT BoostGirthTargets
    NAMESPACE BoostGirth::
    DESTINATION "${package_directory}")

write_basic_package_version_file(
    "${PROJECT_BINARY_DIR}/BoostGirthConfigVersion.cmake"
    COMPATIBILITY SameMajorVersion
    ARCH_INDEPENDENT)
install(FILES
    "${PROJECT_SOURCE_DIR}/cmake/BoostGirthConfig.cmake"
    "${PROJECT_SOURCE_DIR}/cmake/BoostGirthMpi.cmake"
    "${PROJECT_BINARY_DIR}/BoostGirthConfigVersion.cmake"
    DESTINATION "${package_directory}")
if(BOOST_GIRTH_MPI)
    # Tells find_package to look for MPI without being asked.
    file(WRITE "${PROJECT_BINARY_DIR}/with-mpi" "")
    install(FILES "${PROJECT_BINARY_DIR}/with-mpi"
        DESTINATION "${package_directory}" COMPONENT mpi)
endif()

install(FILES "${PROJECT_SOURCE_DIR}/LICENSE_1_0.txt"
    DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/boost-girth"
    RENAME copyright)
