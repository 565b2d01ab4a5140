// The `Where` section: a code frame for the failing line, for runners that print none of their own.
import { sourceLines } from '../../base/node.js'
import { settings } from '../../base/settings.js'
import { locationIn } from '../call-sites/stack.js'
import { clip, escape } from '../report/text.js'

const LINES_AROUND = 2
const MAX_PLACES = 10

function codeAround(file: string, line: number): string[] {
  const first = Math.max(1, line - LINES_AROUND)
  const lines = sourceLines(file)?.slice(first - 1, line + LINES_AROUND) ?? []
  const width = String(line + LINES_AROUND).length
  return lines.map((text, offset) => {
    const number = first + offset
    const code = escape(clip(text.replaceAll('\t', '  '), 160))
    return `  ${number === line ? '>' : ' '} ${String(number).padStart(width)} | ${code}`.trimEnd()
  })
}

function showPlace(frame: string): string[] {
  const location = locationIn(frame)
  if (!location) return []
  const [, file, line] = /^(.*):(\d+):\d+$/.exec(location)!
  const label = /^\s*at (failure \d+) /.exec(frame)?.[1]
  return [`  ${label ? `${label}: ` : ''}${location}`, ...(settings.showCode ? codeAround(file!, Number(line)) : [])]
}

export function whereSection(frames: string): string | undefined {
  const all = frames.split('\n')
  const failures = all.filter((frame) => /^\s*at failure \d+ /.test(frame))
  const lines = (failures.length > 0 ? failures.slice(0, MAX_PLACES) : all.slice(0, 1)).flatMap(showPlace)
  return lines.length > 0 ? ['Where', ...lines].join('\n') : undefined
}
