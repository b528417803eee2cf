# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

# Defines the target behind BoostGirth::mpi, if MPI and Boost.MPI are there, for
# this build and for the installed package. Further arguments go to add_library.
function(_boost_girth_define_mpi name)
    # Boost.MPI needs only the C interface.
    set(MPI_CXX_SKIP_MPICXX ON)
    find_package(MPI QUIET COMPONENTS CXX)
    if(NOT MPI_CXX_FOUND)
        return()
    endif()
    find_package(Boost 1.74 QUIET COMPONENTS mpi serialization)
    if(NOT TARGET Boost::mpi OR NOT TARGET Boost::serialization)
        return()
    endif()
    add_library(${name} INTERFACE ${ARGN})
    target_link_libraries(${name} INTERFACE
        BoostGirth::girth Boost::mpi Boost::serialization MPI::MPI_CXX)
    if(TARGET BoostGirth::tbb)
        target_link_libraries(${name} INTERFACE BoostGirth::tbb)
    endif()
endfunction()
