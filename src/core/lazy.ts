/** Computes a value when it is first asked for. Patterns with Unicode's classes use it: they are slow to build. */
export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}
