// Rough sizes in V8: of an object or an array, and of a slot with a small value in it.
const CONTAINER_BYTES = 48;
const ENTRY_BYTES = 16;

/**
 * About how many bytes a JSON text takes beyond its own length once it is parsed. For many small
 * objects that is several times the length. Marks inside strings count too, which errs on the safe side.
 */
export function parsingOverhead(json: string): number {
  let bytes = 0;
  for (let index = 0; index < json.length; index++) {
    const character = json[index];
    if (character === ',') bytes += ENTRY_BYTES;
    else if (character === '{' || character === '[') bytes += CONTAINER_BYTES;
  }
  return bytes;
}
