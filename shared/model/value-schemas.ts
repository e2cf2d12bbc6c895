// The kinds of value that records, seasons, tickets and terms are made of.
import { z } from 'zod'
import { LIMITS } from './limits.ts'

export const id = z.int().positive()
export const text = z.string().min(1).max(LIMITS.textLength)
export const amount = z.number().min(LIMITS.smallestNumber).max(LIMITS.largestNumber)
export const zeroOrMore = z.number().min(0).max(LIMITS.largestNumber)
