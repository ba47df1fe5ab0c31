foreach(layer numerics input design catalogue exact simulation search data analysis document study results figures
              reports validation)
  add_subdirectory(${layer})
endforeach()
