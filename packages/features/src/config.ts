type Fields = Record<string, unknown>;

export function isPlain(value: unknown): value is Fields {
  return !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** A frozen copy. Arrays replace, instances of classes are kept as they are. */
export function merge(base: unknown, layer: unknown): unknown {
  if (Array.isArray(layer)) return Object.freeze(layer.map((item) => merge(undefined, item)));
  if (!isPlain(layer)) return layer === undefined ? base : layer;
  const merged: Fields = isPlain(base) ? { ...base } : {};
  for (const [key, value] of Object.entries(layer)) {
    if (key !== '__proto__') merged[key] = merge(fieldOf(merged, key), value);
  }
  return Object.freeze(merged);
}

export function settingAt(config: unknown, path: string): unknown {
  return path.split('.').reduce(fieldOf, config);
}

export function fieldOf(fields: unknown, key: string): unknown {
  return fields && Object.hasOwn(fields, key) ? (fields as Fields)[key] : undefined;
}
