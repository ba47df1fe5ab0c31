foreach(layer charts export base forms tools views window)
  add_subdirectory(${layer})
endforeach()
