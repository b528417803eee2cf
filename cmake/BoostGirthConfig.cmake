# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74)

include("${CMAKE_CURRENT_LIST_DIR}/BoostGirthTargets.cmake")
set(BoostGirth_girth_FOUND TRUE)
set(BoostGirth_compiled_FOUND TRUE)

# What counts is whether the user has TBB now, not whether the machine that
# installed the headers had it.
if(NOT TARGET TBB::tbb)
    find_package(TBB CONFIG QUIET)
endif()
if(TARGET TBB::tbb)
    if(NOT TARGET BoostGirth::tbb)
        add_library(BoostGirth::tbb INTERFACE IMPORTED)
        target_link_libraries(BoostGirth::tbb
            INTERFACE BoostGirth::girth TBB::tbb)
    endif()
    set(BoostGirth_tbb_FOUND TRUE)
endif()

# Looking for MPI runs the compiler, so only those who want it wait for that.
if(NOT TARGET BoostGirth::mpi AND (";${BoostGirth_FIND_COMPONENTS};" MATCHES ";mpi;"
        OR EXISTS "${CMAKE_CURRENT_LIST_DIR}/with-mpi"))
    include("${CMAKE_CURRENT_LIST_DIR}/BoostGirthMpi.cmake")
    _boost_girth_define_mpi(BoostGirth::mpi IMPORTED)
endif()
if(TARGET BoostGirth::mpi)
    set(BoostGirth_mpi_FOUND TRUE)
endif()

foreach(_girth_component IN LISTS BoostGirth_FIND_COMPONENTS)
    if(BoostGirth_FIND_REQUIRED_${_girth_component}
            AND NOT BoostGirth_${_girth_component}_FOUND)
        set(BoostGirth_FOUND FALSE)
        string(CONCAT BoostGirth_NOT_FOUND_MESSAGE
            "The component '${_girth_component}' is not available. There are "
            "four: girth; compiled; tbb, which needs oneTBB (libtbb-dev); and "
            "mpi, which needs Boost.MPI (libboost-mpi-dev).")
    endif()
endforeach()
