# Writes the man page PAGE and PAGE.gz from isogal.1.in and the English help of PROGRAM. VERSION is Isogal's, GZIP is
# the compressor, and SEVERITY is the mode of message() in which a failure is told.
cmake_minimum_required(VERSION 3.25)

set(ENV{ISOGAL_LANGUAGE} en)
file(REMOVE ${PAGE} ${PAGE}.gz)

macro(give_up reason)
    message(${SEVERITY} "There is no man page: ${reason}")
    return()
endmacro()

# Sets `result` to the entries under a heading of the help, as roff's tagged paragraphs. An entry is a term, indented by
# two spaces, and then its explanation, after a wider gap or on the next line.
function(entries result help heading)
    string(REGEX MATCH "\n${heading}:((\n  [^\n]+)+)" ignored "\n${help}")
    string(REPLACE "\\" "\\e" text "${CMAKE_MATCH_1}")
    string(REPLACE "-" "\\-" text "${text}")
    string(REGEX REPLACE "\n  ([^ \n]+( [^ \n]+)*)[ \n] +" "\n.TP\n.B \\1\n\\\\&" text "${text}")
    string(REGEX REPLACE "\n +" "\n\\\\&" text "${text}")
    string(STRIP "${text}" text)
    set(${result} "${text}" PARENT_SCOPE)
endfunction()

execute_process(COMMAND ${PROGRAM} --help OUTPUT_VARIABLE help RESULT_VARIABLE status)
entries(COMMANDS "${help}" Commands)
entries(OPTIONS "${help}" Options)
if(NOT status EQUAL 0 OR NOT COMMANDS OR NOT OPTIONS)
    give_up("isogal --help did not list commands and options (status: ${status}).")
endif()

# A family, such as "seismic ...", lists its commands in a help of its own.
string(REGEX MATCHALL "\n  [a-z]+ \\.\\.\\." families "${help}")
list(TRANSFORM families REPLACE "[^a-z]" "")
foreach(family ${families})
    execute_process(COMMAND ${PROGRAM} ${family} --help OUTPUT_VARIABLE help)
    entries(members "${help}" Commands)
    if(NOT members)
        give_up("isogal ${family} --help did not list commands.")
    endif()
    string(APPEND COMMANDS "\n.SS isogal ${family}\n${members}")
endforeach()

string(TIMESTAMP DATE "%Y-%m-%d" UTC)
configure_file(${CMAKE_CURRENT_LIST_DIR}/isogal.1.in ${PAGE} @ONLY)
execute_process(COMMAND ${GZIP} -9 -n -c ${PAGE} OUTPUT_FILE ${PAGE}.gz COMMAND_ERROR_IS_FATAL ANY)
