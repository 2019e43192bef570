# Prints what Julia knows of the packages that follow the first argument, which is one of:
#   meta      each package's folder, and its docstrings
#   names     the names that each module defines or imports, and whether it exports them
#   subtypes  for each two docstrings of a binding, whether the first's signature is within the second's
#   lines     for each `package<TAB>line` on stdin, the docstrings with exactly that @docs line's binding and signature
function submodules(m, found = Module[])
    push!(found, m)
    for name in names(m, all = true)
        isdefined(m, name) && !Base.isdeprecated(m, name) || continue
        inner = getfield(m, name)
        inner isa Module && parentmodule(inner) === m && !(inner in found) && submodules(inner, found)
    end
    return found
end

dotted(m) = join(fullname(m), ".")
entries(package) = [
    (m, binding, signature, doc) for m in submodules(package) for (binding, multidoc) in Docs.meta(m)
    for (signature, doc) in multidoc.docs
]
place(doc) = string(basename(doc.data[:path]), ":", doc.data[:linenumber])

callee(ex) = Meta.isexpr(ex, (:call, :macrocall, :where)) ? callee(ex.args[1]) : ex
function bindingof(scope, ex)
    ex isa Symbol && return Docs.Binding(scope, ex)
    return Docs.Binding(Core.eval(scope, ex.args[1]), ex.args[2].value)
end

packages = Dict(name => Base.require(Main, Symbol(name)) for name in ARGS[2:end])
if ARGS[1] == "meta"
    for (name, package) in packages
        println(name, "\t", isdir(joinpath(Sys.STDLIB, name)) ? joinpath(Sys.STDLIB, name) : pkgdir(package))
        for (m, binding, _, doc) in entries(package)
            println(name, "\t", dotted(m), "\t", dotted(binding.mod), "\t", binding.var, "\t", place(doc))
        end
    end
elseif ARGS[1] == "names"
    for (name, package) in packages, m in submodules(package), inner in names(m, all = true, imported = true)
        isdefined(m, inner) && !occursin("#", string(inner)) || continue
        println(name, "\t", dotted(m), "\t", inner, "\t", Base.isexported(m, inner) ? "yes" : "no")
    end
elseif ARGS[1] == "subtypes"
    for (name, package) in packages
        known = filter(entry -> entry[3] != Union{}, entries(package))
        for (_, binding, a, first) in known, (_, other, b, second) in known
            binding == other && println(name, "\t", binding.var, "\t", place(first), "\t", place(second), "\t", a <: b ? "yes" : "no")
        end
    end
else
    scopes = Dict(name => Core.eval(Main, :(module $(gensym()) using $(Symbol(name)) end)) for name in keys(packages))
    known = Dict(name => entries(package) for (name, package) in packages)
    for (name, line) in split.(readlines(stdin), "\t")
        try
            ex = Meta.parse(line)
            binding = bindingof(scopes[name], callee(ex))
            signature = Meta.isexpr(ex, :macrocall, 2) && !endswith(line, ")") ? Union{} : Core.eval(scopes[name], Docs.signature(ex))
            println(join([place(doc) for (_, b, s, doc) in known[name] if b == binding && s == signature], " "))
        catch error
            println(first(split(sprint(showerror, error), "\n")))
        end
    end
end
