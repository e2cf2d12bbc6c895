import type { Session } from 'electron'

/** For copying a driver's text. Pasting comes with its event and needs no permission. */
const isGranted = (permission: string): boolean => permission === 'clipboard-sanitized-write'

/** Left alone, Electron grants a page everything, the camera included. */
export function limitPermissions(session: Session): void {
  session.setPermissionCheckHandler((_page, permission) => isGranted(permission))
  session.setPermissionRequestHandler((_page, permission, answer) => answer(isGranted(permission)))
}
