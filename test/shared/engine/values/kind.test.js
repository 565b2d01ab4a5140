import { describeKind } from '../../../support/kinds.js'
import { SAMPLES } from '../../../support/samples.js'

for (const [name, make] of Object.entries(SAMPLES)) describeKind(name, make)
