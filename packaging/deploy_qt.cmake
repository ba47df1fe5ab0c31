# Runs windeployqt or macdeployqt on the installed program. Qt 6.5 renamed the argument.
if(Qt6_VERSION VERSION_LESS 6.5)
  qt_generate_deploy_app_script(TARGET beplan FILENAME_VARIABLE deploy_script)
else()
  qt_generate_deploy_app_script(TARGET beplan OUTPUT_SCRIPT deploy_script)
endif()
install(SCRIPT ${deploy_script} COMPONENT program)
set(CPACK_MONOLITHIC_INSTALL ON)
