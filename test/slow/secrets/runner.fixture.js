import { expect } from 'runner'
import { plantSecrets } from './failures.js'

plantSecrets({ test, before: beforeAll, after: afterAll, expect })
