/** A value that is computed when it is first asked for, so that one figure costs only what it needs. */
export function lazy<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: compute() }).value;
}
