/** The encodings that these bytes may be in, likeliest first. */
function encodingsOf([first, second]: Uint8Array): string[] {
  if (first === 0xff && second === 0xfe) return ['utf-16le']
  if (first === 0xfe && second === 0xff) return ['utf-16be']
  // Without a byte-order mark, UTF-16 shows in the zero half of a leading ASCII character.
  if (second === 0) return ['utf-16le']
  if (first === 0) return ['utf-16be']
  // GBK is a subset of GB18030, and Chinese text in it is almost never valid UTF-8.
  return ['utf-8', 'gb18030']
}

/** A file's text without its byte-order mark, or undefined if it is not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  for (const encoding of encodingsOf(bytes)) {
    try {
      const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
      return text.includes('\0') ? undefined : text.replace(/^\uFEFF+/, '')
    } catch (error) {
      if (!(error instanceof TypeError)) throw error
    }
  }
  return undefined
}
