import { accessor, use } from 'expect-grappa'

use(accessor('happy', (mood) => mood === 'happy'))
