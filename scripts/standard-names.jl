# Prints src/julia/package/standard-names.ts. Run it with the newest Julia release, then format the result.
const LIBRARIES = split("""
    Artifacts Base64 CRC32c Dates DelimitedFiles Distributed Downloads FileWatching InteractiveUtils LibGit2 Libdl
    LinearAlgebra Logging Markdown Mmap Pkg Printf Profile REPL Random SHA Serialization SharedArrays Sockets
    SparseArrays Statistics TOML Test UUIDs Unicode""")
const MODULES = [
    Core, Base, Base.Broadcast, Base.Cartesian, Base.Iterators, Base.MathConstants, Base.Meta, Base.Threads,
    (Base.require(Main, Symbol(name)) for name in LIBRARIES)...,
]

category(value) = value isa Module ? "module" : value isa Type ? "type" : value isa Function ? "function" : "constant"
exported(m) = [name for name in names(m) if Base.isexported(m, name) && isdefined(m, name)]

"A template literal of words, in lines that fit the page."
function wrapped(words)
    lines = [""]
    for word in replace.(string.(words), "\\" => "\\\\")
        length(lines[end]) + length(word) < 100 ? lines[end] *= " " * word : push!(lines, word)
    end
    return "`" * strip(join(lines, "\n      ")) * "`"
end

println("// Written by scripts/standard-names.jl with Julia $(VERSION.major).$(VERSION.minor). Do not edit.\n")
println("/** What Julia's own modules export, by category. */")
println("export const STANDARD_EXPORTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {")
supertypes, aliases = Set{String}(), Set{String}()
for m in MODULES
    println("  \"", join(fullname(m), "."), "\": {")
    for kind in ["module", "type", "function", "constant"]
        found = filter(name -> category(getfield(m, name)) == kind, exported(m))
        isempty(found) || println("    $kind: ", wrapped(found), ",")
    end
    println("  },")
    for name in exported(m)
        type = Base.unwrap_unionall(getfield(m, name))
        type isa DataType || continue
        nameof(type) == name || push!(aliases, "$name=$(nameof(type))")
        while type !== Any
            push!(supertypes, "$(nameof(type))<$(nameof(supertype(type)))")
            type = supertype(type)
        end
    end
end
println("};\n\n/** Each exported type, and those above it, as `Type<Supertype`. */")
println("export const STANDARD_SUPERTYPES = ", wrapped(sort!(collect(supertypes))), ";\n")
println("/** Other names of those types, as `Alias=Type`. */")
println("export const STANDARD_ALIASES = ", wrapped(sort!(collect(aliases))), ";")
