# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME boost-girth)
set(CPACK_PACKAGE_CONTACT "The Boost Girth authors")
string(CONCAT CPACK_PACKAGE_DESCRIPTION
    "Header-only C++14 functions that find the girth of a weighted graph,\n"
    "exactly or within a proven factor, the same searches as a compiled\n"
    "library, and the girth command, which runs them on graph files.")
set(CPACK_STRIP_FILES ON)

# Without the component mpi, so that the package never depends on MPI.
set(CPACK_INSTALL_CMAKE_PROJECTS
    "${PROJECT_BINARY_DIR};${PROJECT_NAME};Unspecified;/")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
# dpkg-shlibdeps adds the command's shared libraries to what the headers need.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libboost-dev (>= 1.74)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libtbb-dev, graphviz")

include(CPack)
