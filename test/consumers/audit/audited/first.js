globalThis.PROJECT = 'first'
