// From version 2, ky reads the body of an error's response, and keeps it as the error's `data`.
import { type Fields, type ResponseParts, valueAt } from './adapter.js'

/** The body that ky has kept on this error, if it is one of ky's. */
export function bodyOnKyError(
  error: Fields,
  contentType = '',
): Pick<ResponseParts, 'body' | 'isRewritten'> | undefined {
  const wasRead =
    valueAt(error, 'response', 'bodyUsed') === true || valueAt(error, 'response', 'body', 'locked') === true
  if (error.name !== 'HTTPError' || !('data' in error) || !wasRead) return undefined
  // ky keeps nothing of a body that is empty, too long, or not the JSON that it claims to be.
  const { data } = error
  const isParsed = /^[^;]*[/.+-]json\s*(;|$)/i.test(contentType)
  return { body: isParsed || typeof data !== 'string' ? JSON.stringify(data) : data, isRewritten: true }
}
