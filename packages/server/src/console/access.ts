import type { HttpContext } from '../http/send.ts';

const LOOPBACK_NAME = /^(localhost|127(\.\d{1,3}){3}|\[::1\])$/;
const LOOPBACK_ADDRESS = /^(::1$|(::ffff:)?127\.)/;

function isLoopbackUrl(url: string): boolean {
  return URL.canParse(url) && LOOPBACK_NAME.test(new URL(url).hostname);
}

/**
 * The console has no login. `Host` keeps out a page whose name has been pointed at this machine,
 * `Origin` any other page, and the peer's address a program elsewhere, which can write both.
 */
export function isLocal(c: HttpContext): boolean {
  const { host, origin } = c.req.header();
  const socket = c.env.incoming?.socket;
  return (
    isLoopbackUrl(c.req.url) &&
    (host === undefined || isLoopbackUrl(`http://${host}`)) &&
    (origin === undefined || isLoopbackUrl(origin)) &&
    (socket === undefined || LOOPBACK_ADDRESS.test(socket.remoteAddress ?? ''))
  );
}
