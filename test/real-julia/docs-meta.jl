# `meta NAME...` prints each package's folder and docstrings. `lines NAME...` reads `package<TAB>line` from stdin, and
# prints which docstrings have exactly the binding and the signature of that line of a `@docs` block.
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
        println(name, "\t", joinpath(Sys.STDLIB, name))
        for (m, binding, _, doc) in entries(package)
            println(name, "\t", dotted(m), "\t", dotted(binding.mod), "\t", binding.var, "\t", place(doc))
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
