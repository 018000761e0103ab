/** As Hono reads a request's path: with no trailing slash, and decoded except for `%25`. */
export function routePathOf(path: string): string {
  const trimmed = path.replace(/(?<=.)\/$/, '');
  try {
    return decodeURI(trimmed.replaceAll('%25', '%2525'));
  } catch {
    return trimmed;
  }
}
