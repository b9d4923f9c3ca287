# cantoscope_embed(TARGET GROUP files...) compiles files into a target. `#include "embedded/GROUP.h"` then declares
# `std::string_view embedded::GROUP::some_name()` for a file `some-name.ext`; the bytes are followed by a zero.
# With KEEP_EXTENSION the function is `some_name_ext`. Run as a script, this file writes one such source.
if(CMAKE_SCRIPT_MODE_FILE)
  file(READ ${INPUT} hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  file(WRITE ${OUTPUT} "#include \"embedded/${GROUP}.h\"\n"
    "std::string_view embedded::${GROUP}::${NAME}() {\n"
    "    static const char bytes[] = \"${escaped}\";\n    return {bytes, sizeof bytes - 1};\n}\n")
  return()
endif()

function(cantoscope_embed target group)
  cmake_parse_arguments(EMBED "KEEP_EXTENSION" "" "" ${ARGN})
  set(folder ${PROJECT_BINARY_DIR}/generated/embedded)
  set(header "#pragma once\n#include <string_view>\nnamespace embedded::${group} {\n")
  foreach(input ${EMBED_UNPARSED_ARGUMENTS})
    if(EMBED_KEEP_EXTENSION)
      get_filename_component(name ${input} NAME)
    else()
      get_filename_component(name ${input} NAME_WE)
    endif()
    string(MAKE_C_IDENTIFIER ${name} name)
    string(APPEND header "std::string_view ${name}();\n")
    set(output ${folder}/${group}_${name}.cpp)
    add_custom_command(OUTPUT ${output} DEPENDS ${input} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
      COMMAND ${CMAKE_COMMAND} -DINPUT=${input} -DOUTPUT=${output} -DGROUP=${group} -DNAME=${name}
              -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE})
    set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    target_sources(${target} PRIVATE ${output})
  endforeach()
  file(CONFIGURE OUTPUT ${folder}/${group}.h CONTENT "${header}}\n")
  target_include_directories(${target} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/generated)
endfunction()
