# cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.18)
project(wick_examples C CXX)

find_package(PkgConfig REQUIRED)
pkg_check_modules(WICK REQUIRED IMPORTED_TARGET wick)

# Kernels of the catalogue need only the library.
add_executable(reduce ../reduce.c)
target_link_libraries(reduce PkgConfig::WICK)
add_executable(sylvester ../sylvester.cpp)
target_link_libraries(sylvester PkgConfig::WICK)

# A kernel of one's own is derived again whenever its spec changes. The spec's `operation` names
# the files. Should it change, the old ones must not be compiled.
find_program(WICK_PROGRAM wick HINTS ${WICK_PREFIX}/bin REQUIRED)
set(spec ${CMAKE_CURRENT_SOURCE_DIR}/../own_kernel/shifted.yaml)
add_custom_command(
  OUTPUT derived/shifted.c derived/shifted.h
  COMMAND ${CMAKE_COMMAND} -E rm -f derived/shifted.c derived/shifted.h
  COMMAND ${WICK_PROGRAM} derive ${spec} -o derived --latex none --quiet
  DEPENDS ${spec}
  VERBATIM)
add_executable(eigenvector ../own_kernel/eigenvector.c derived/shifted.c)
target_include_directories(eigenvector PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/derived)
target_link_libraries(eigenvector PkgConfig::WICK)
