import { isUtf8 } from 'node:buffer'
import fs from 'node:fs'
import { limits } from '../limits.js'
import { messageOf } from '../values.js'
import { stampFrom, statsOf, type Stamp } from './stamp.js'

/** A file that cannot be used. `reason` completes a sentence that starts with the file's name. */
export interface FileProblem {
  file: string
  reason: string
}

/** `encoding` is there where the bytes are not UTF-8. */
export type FileText =
  { text: string; encoding?: 'UTF-16' | 'another encoding' } | { text: undefined; problem: FileProblem }

/** Reads a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function readStamped(file: string): { stamp: Stamp; content: FileText } {
  const stats = statsOf(file)
  return { stamp: stampFrom(stats), content: read(file, stats) }
}

function read(file: string, stats: fs.Stats | undefined): FileText {
  const refuse = (reason: string) => ({ text: undefined, problem: { file, reason } })
  // Reading a pipe or a device might never end.
  if (stats && !stats.isFile()) return refuse('is not a file')
  if (stats && stats.size > limits.fileBytes)
    return refuse(`is larger than the limit of ${limits.fileBytes / 1024 / 1024} MB`)
  try {
    const text = fs.readFileSync(file, 'utf8')
    // A UTF-16 byte-order mark is not valid UTF-8.
    if (text.includes('\uFFFD')) return decode(fs.readFileSync(file))
    return { text: text.startsWith('\uFEFF') ? text.slice(1) : text }
  } catch (error) {
    return refuse(`cannot be read (${messageOf(error).split(':')[0]})`)
  }
}

function decode(bytes: Buffer): FileText {
  const isBigEndian = bytes[0] === 0xfe && bytes[1] === 0xff
  const isUtf16 = isBigEndian || (bytes[0] === 0xff && bytes[1] === 0xfe)
  if (isBigEndian) bytes.subarray(0, bytes.length - (bytes.length % 2)).swap16()
  const text = bytes.toString(isUtf16 ? 'utf16le' : 'utf8')
  const encoding = isUtf16 ? 'UTF-16' : isUtf8(bytes) ? undefined : 'another encoding'
  return { text: text.startsWith('\uFEFF') ? text.slice(1) : text, encoding }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length
}
