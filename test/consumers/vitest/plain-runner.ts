export { afterEach, describe, expect, test, vi as mocker } from 'vitest'
