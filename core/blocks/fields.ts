// A table keeps a typed array for each field of its entries. Millions of entries then cost no
// objects, and the table crosses to a worker as it is.

type Field = Int32Array | Float32Array | Float64Array;

/** A longer copy of a field. Memory costs nothing until it is touched, so it grows in large steps. */
export function grown<F extends Field>(field: F): F {
  const larger = new (field.constructor as new (length: number) => F)(4 * field.length + 16);
  larger.set(field);
  return larger;
}
