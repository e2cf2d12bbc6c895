import { createHash, timingSafeEqual } from 'node:crypto'
import type { HttpBindings } from '@hono/node-server'
import type { MiddlewareHandler } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'

export interface HostEnv {
  Bindings: HttpBindings
}

const NEEDS_TOKEN = [
  'Open the address that GrainRelay showed when it started. It changes at each start.',
  '请打开运粮调度启动时显示的地址。每次启动，地址都会变化。',
].join('\n')

function isSame(given: string | undefined, token: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return given !== undefined && timingSafeEqual(digest(given), digest(token))
}

/**
 * Lets in only this computer's user, on this application's own page. The Host check stops a site
 * that points its name at 127.0.0.1; the Origin check stops one that rides on the cookie.
 */
export function guard(token: string): MiddlewareHandler<HostEnv> {
  return async (context, next) => {
    const port = context.env.incoming.socket.localPort
    const host = context.req.header('host') ?? ''
    const origin = context.req.header('origin')
    const isOwnHost = host === `127.0.0.1:${port}` || host === `localhost:${port}`
    if (!isOwnHost || (origin !== undefined && origin !== `http://${host}`)) {
      return context.text('Forbidden', 403)
    }

    // Cookies ignore the port, so two running copies need different names.
    const cookie = `grainrelay-${port}`
    if (context.req.path === '/' && isSame(context.req.query('token'), token)) {
      await next()
      return setCookie(context, cookie, token, { httpOnly: true, sameSite: 'Strict' })
    }
    const bearer = context.req.header('authorization')?.replace(/^Bearer /, '')
    if (isSame(bearer ?? getCookie(context, cookie), token)) return next()
    return context.text(NEEDS_TOKEN, 401)
  }
}
