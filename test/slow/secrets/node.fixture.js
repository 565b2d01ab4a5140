import { after, before, test } from 'node:test'
import { expect } from 'expect-grappa/node-test'
import got from 'got'
import ky from 'ky'
import { plantSecrets } from './failures.js'

const clients = { got: (url) => got(url, { retry: { limit: 0 } }), ky: (url) => ky(url, { retry: 0 }) }
plantSecrets({ test, before, after, expect, clients })
