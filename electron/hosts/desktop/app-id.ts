/** Windows and macOS know the installed application by this: it must never change. */
export const APP_ID = 'app.grainrelay.desktop'
