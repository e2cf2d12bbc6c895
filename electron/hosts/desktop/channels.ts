/** The IPC channels between the preload and the main process. */
export const CHANNELS = {
  request: 'grainrelay:request',
  event: 'grainrelay:event',
  saveFile: 'grainrelay:save-file',
  saveBackup: 'grainrelay:save-backup',
  savePdf: 'grainrelay:save-pdf',
  print: 'grainrelay:print',
  revealLog: 'grainrelay:reveal-log',
} as const
