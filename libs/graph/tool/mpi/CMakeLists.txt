# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

add_executable(girth-mpi main.cpp)
# girth_request comes early, as for girth.
target_link_libraries(girth-mpi PRIVATE
    girth_command girth_request girth_warnings BoostGirth::mpi)
set_target_properties(girth-mpi PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "$<TARGET_FILE_DIR:girth>")

# A component of its own, which the Debian package leaves out.
if(BOOST_GIRTH_INSTALL)
    install(TARGETS girth-mpi COMPONENT mpi)
    install(FILES girth-mpi.1
        DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT mpi)
endif()
