project = "Tides.jl"
master_doc = "index"
primary_domain = "jl"
highlight_language = "julia"
