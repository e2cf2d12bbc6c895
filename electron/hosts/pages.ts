import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { getMimeType } from 'hono/utils/mime'

export type PageSource = (request: Request) => Promise<Response>

// Element Plus and ECharts set inline styles. Nothing else is allowed in, and no request out.
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

/** The build names its files plainly, so a path with anything else in it is not one of them. */
const BUILT_FILE = /^(\/[\w-][\w.-]*)+$/

/** Serves the built window from a folder. */
export function builtPages(folder: string): PageSource {
  return async (request) => {
    const { pathname } = new URL(request.url)
    const path = pathname === '/' ? '/index.html' : pathname
    const body =
      BUILT_FILE.test(path) && (await readFile(join(folder, path)).catch(() => false as const))
    if (!body) return new Response('Not found', { status: 404 })
    return new Response(body, {
      headers: {
        'Content-Type': getMimeType(path) ?? 'application/octet-stream',
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
        'X-Content-Type-Options': 'nosniff',
        'Cache-Control': 'no-cache',
      },
    })
  }
}
