set(CMAKE_AUTOMOC ON)

add_subdirectory(state)
if(AUSCULT_SANITIZERS)
    return()
endif()

# The folders with widgets share their flags, and so one precompiled header.
function(auscult_ui_library name)
    add_library(${name} STATIC ${ARGN})
    target_link_libraries(${name}
        PUBLIC auscult_ui_state Qt6::Svg Qt6::Widgets auscult_qcustomplot)
    if(name STREQUAL auscult_ui_widgets)
        target_precompile_headers(${name} PRIVATE <QtWidgets> <filesystem> <thread>)
    else()
        target_precompile_headers(${name} REUSE_FROM auscult_ui_widgets)
    endif()
endfunction()

# From the bottom up: each folder may use only those above it in this list.
add_subdirectory(widgets)
add_subdirectory(actions)
add_subdirectory(panes)
add_subdirectory(panels)
add_subdirectory(dialogs)
add_subdirectory(teaching)
add_subdirectory(window)
