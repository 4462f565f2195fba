add_subdirectory(cli)
add_subdirectory(gui)
add_custom_target(programs DEPENDS auscult auscult-cli)
