globalThis.PROJECT = 'second'
