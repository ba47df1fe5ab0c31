foreach(layer numerics design exact simulation search validation analysis study)
  add_subdirectory(${layer})
endforeach()
