import { unzipSync, zipSync } from 'fflate'
import { IMPORT_LIMITS } from '#shared/import/source.ts'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import { decodeText } from '#shared/model/validation/decode-text.ts'

export interface NamedBytes {
  name: string
  bytes: Uint8Array
}

const MB = 1024 * 1024
export const MOST_NESTED_ARCHIVES = 2
const MOST_ENTRIES = 5000
const AES_METHOD = 99

/** Counts what is unpacked from all of an import's archives, however they are nested. */
export class Unpacker {
  private bytes = 0
  private entries = 0

  /** Sizes are checked before any is unpacked, and an entry cannot grow past the size it declares. */
  unzip(zip: Uint8Array): NamedBytes[] {
    if (hasEncryptedEntry(zip)) throw new ProblemError(problem('fileLocked', {}))
    unzipSync(zip, {
      filter: ({ originalSize, compression }) => {
        this.bytes += originalSize
        if (compression === AES_METHOD) throw new ProblemError(problem('fileLocked', {}))
        if (this.bytes > IMPORT_LIMITS.unpackedMb * MB || ++this.entries > MOST_ENTRIES) {
          throw new ProblemError(problem('unpackedTooLarge', { limitMb: IMPORT_LIMITS.unpackedMb }))
        }
        return false
      },
    })
    return Object.entries(unzipSync(zip))
      .filter(([name]) => !/\/$|(^|\/)(__MACOSX\/|\._|~\$)/.test(name))
      .map(([name, bytes]) => ({ name: entryName(name), bytes }))
  }
}

/**
 * The workbook that these entries make up, if they do. It is packed again from what was checked,
 * so that the spreadsheet library meets no false size.
 */
export function workbookOf(entries: NamedBytes[]): Uint8Array | undefined {
  if (!entries.some(({ name }) => /^(xl\/workbook\.|content\.xml$)/.test(name))) return undefined
  return zipSync(Object.fromEntries(entries.map(({ name, bytes }) => [name, bytes])), { level: 0 })
}

/** Bit 0 of the flags in an entry of the central directory. */
function hasEncryptedEntry(zip: Uint8Array): boolean {
  const buffer = Buffer.from(zip.buffer, zip.byteOffset, zip.length)
  const end = buffer.lastIndexOf('PK\x05\x06', undefined, 'latin1')
  let at = end >= 0 && end + 20 <= buffer.length ? buffer.readUInt32LE(end + 16) : buffer.length
  while (at + 46 <= buffer.length && buffer.readUInt32LE(at) === 0x02014b50) {
    if (buffer[at + 8] & 1) return true
    at +=
      46 +
      buffer.readUInt16LE(at + 28) +
      buffer.readUInt16LE(at + 30) +
      buffer.readUInt16LE(at + 32)
  }
  return false
}

/** Chinese Windows writes names in GBK, which arrive here as Latin-1. */
function entryName(name: string): string {
  const bytes = Buffer.from(name, 'latin1')
  return bytes.toString('latin1') === name ? (decodeText(bytes) ?? name) : name
}

export function stemOf(name: string): string {
  return name.replace(/^.*[\\/]/, '').replace(/\.\w{1,8}$/, '')
}

export function extensionOf(name: string): string {
  return /\.(\w{1,8})$/.exec(name)?.[1].toLowerCase() ?? ''
}
