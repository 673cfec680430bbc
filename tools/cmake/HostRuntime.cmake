# The runtime within the command: compiled, for the preview, and as text, for the generated C.

list(TRANSFORM FASCIA_RUNTIME_FOLDERS APPEND "/*.[ch]" OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE pasted RELATIVE "${PROJECT_SOURCE_DIR}" CONFIGURE_DEPENDS ${patterns})
list(FILTER pasted EXCLUDE REGEX "/include/|^drivers/modules/|_api\\.c$")
fascia_embed(fascia_host runtime_files BASE "${PROJECT_SOURCE_DIR}" FILES ${pasted})

list(TRANSFORM pasted PREPEND / OUTPUT_VARIABLE sources)
list(FILTER sources EXCLUDE REGEX "${FASCIA_LIBRARY_FILES}|\\.h$")
list(TRANSFORM sources PREPEND "${PROJECT_SOURCE_DIR}")
target_sources(fascia_host PRIVATE ${sources})

# Every table's declaration, for layouts/compiler/lower/table_types.c.
list(FILTER pasted INCLUDE REGEX "\\.h$")
list(TRANSFORM pasted REPLACE ".+" "#include \"\\0\"\n")
list(JOIN pasted "" lines)
file(CONFIGURE OUTPUT embed/embedded/runtime_headers.h CONTENT "${lines}")
