import { readFileSync, writeFileSync } from 'node:fs'
import { screen, type BrowserWindow, type Rectangle } from 'electron'
import { z } from 'zod'
import type { Log } from '#core/log.ts'

const FIRST_SIZE = { width: 1366, height: 768 }
/** So much of the title bar must be on a display for the user to drag the window by it. */
const GRIP = { width: 120, height: 24 }
/** Windows puts a snapped window's invisible border just off the display. */
const BORDER = 8

const savedSchema = z.object({
  x: z.int32(),
  y: z.int32(),
  width: z.int32().positive(),
  height: z.int32().positive(),
  isMaximized: z.boolean(),
})

export interface Placement {
  /** Without a position, Electron centres the window. */
  bounds: Pick<Rectangle, 'width' | 'height'> & Partial<Rectangle>
  isMaximized: boolean
}

function readSaved(file: string): z.output<typeof savedSchema> | undefined {
  try {
    return savedSchema.parse(JSON.parse(readFileSync(file, 'utf8')))
  } catch {
    // The first start, or a file cut short.
    return undefined
  }
}

function holdsTitleBar(area: Rectangle, { x, y, width }: Rectangle): boolean {
  const overlap = Math.min(x + width, area.x + area.width) - Math.max(x, area.x)
  return overlap >= GRIP.width && y >= area.y - BORDER && y + GRIP.height <= area.y + area.height
}

/** As the window was left, as far as the displays that are there now allow. */
export function lastPlacement(file: string): Placement {
  const saved = readSaved(file)
  const home =
    saved && screen.getAllDisplays().find(({ workArea }) => holdsTitleBar(workArea, saved))
  const { workArea } = home ?? screen.getPrimaryDisplay()
  const { width, height } = saved ?? FIRST_SIZE
  return {
    bounds: {
      ...(home && { x: saved.x, y: saved.y }),
      width: Math.min(width, workArea.width),
      height: Math.min(height, workArea.height),
    },
    isMaximized: saved?.isMaximized ?? (width >= workArea.width || height >= workArea.height),
  }
}

export function rememberPlacement(window: BrowserWindow, file: string, log: Log): void {
  const save = (): void => {
    const placement = { ...window.getNormalBounds(), isMaximized: window.isMaximized() }
    try {
      writeFileSync(file, JSON.stringify(placement))
    } catch (error) {
      log.error('Saving the window’s size', error)
    }
  }
  window.on('close', save)
  // When Windows shuts down, the window is not closed first.
  window.on('session-end', save)
}
