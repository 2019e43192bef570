import { expect, test } from "vitest";
import { signatureName } from "../../src/sphinx/signature.js";

test.each([
  ["f(a[, b])", "f"],
  ["push!{T}(a::Vector{T}) -> a", "push!"],
  ["Base.LinAlg.gemm!(a)", "Base.LinAlg.gemm!"],
  ["@time expr", "@time"],
  ["Threads.@threads", "Threads.@threads"],
  ["macro twice(ex)", "@twice"],
  [".+(x, y)", ".+"],
  ["Base..*", "Base..*"],
  ["Base.:+(a, b)", "Base.+"],
  ["Base.:(==)(a, b)", "Base.=="],
  ["(==)(a, b)", "=="],
  [":(start, stop)", ":"],
  ["\\\\(x, y)", "\\"],
  ["a ⊗ b", "⊗"],
  ["abstract Shape <: Any", "Shape"],
  ["type(x)", "type"],
  ["q, r = divrem(a, b)", "divrem"],
  ["π", "π"],
])("%s names %s", (signature, name) => {
  expect(signatureName(signature)).toBe(name);
});

test("in C the name follows the type", () => {
  expect(["jl_value_t *jl_box(int x)", "int (*callback)(void)", "MAX"].map((text) => signatureName(text, "c"))).toEqual(
    ["jl_box", "callback", "MAX"],
  );
});
