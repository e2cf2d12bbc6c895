import { statSync, writeFileSync } from 'node:fs'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'

/** Adds a piece to a file that is too large for one request. The offset 0 starts the file anew. */
export function writePiece(path: string, offset: number, bytes: Buffer): void {
  if (offset > 0 && offset !== statSync(path, { throwIfNoEntry: false })?.size)
    throw new ProblemError(problem('badRequest', { detail: 'a piece is missing' }))
  writeFileSync(path, bytes, { flag: offset ? 'a' : 'w' })
}
