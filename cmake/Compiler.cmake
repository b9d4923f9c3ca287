# Compiler settings, and the function that turns a folder of src/ into a library.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Most of the compile time goes on the headers that sources share. Names must therefore be unique within a target.
option(CMAKE_UNITY_BUILD "Compile several sources as one" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 64)

find_program(CCACHE ccache)
if(CCACHE)
  set(CMAKE_C_COMPILER_LAUNCHER ${CCACHE})
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# No fused multiply-add: WebAssembly has none, and the two builds should round alike.
add_compile_options(-ffp-contract=off -fno-math-errno)
if(EMSCRIPTEN)
  add_compile_options(-O2 -mbulk-memory -mnontrapping-fptoint $<$<COMPILE_LANGUAGE:CXX>:-fno-exceptions>)
  add_link_options(-O2)
  if(NOT CANTOSCOPE_SCALAR)
    add_compile_options(-msimd128 -msse)
    add_link_options(-msimd128)
  endif()
elseif(CANTOSCOPE_SANITIZE)
  add_compile_options(-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
else()
  add_compile_options(-O2 $<$<CXX_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>)
endif()

add_library(cantoscope_options INTERFACE)
target_compile_options(cantoscope_options INTERFACE -Wall -Wextra -Wshadow -Wno-missing-field-initializers)
target_include_directories(cantoscope_options INTERFACE ${PROJECT_SOURCE_DIR}/src)

# cantoscope_unoptimised(TARGETS...) is for code that takes longer to optimise than it would ever save.
function(cantoscope_unoptimised)
  foreach(target ${ARGN})
    target_compile_options(${target} PRIVATE -O0)
  endforeach()
endfunction()

# cantoscope_layer(NAME [PUBLIC libraries...] [PRIVATE libraries...])
function(cantoscope_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${name}/*.cpp)
  add_library(${name} STATIC ${sources})
  target_link_libraries(${name} PUBLIC cantoscope_options ${ARGN})
endfunction()
