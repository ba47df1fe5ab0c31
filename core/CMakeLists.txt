foreach(layer numerics input design catalogue exact simulation search files data analysis document study planning
              trial figures reports validation)
  add_subdirectory(${layer})
endforeach()
