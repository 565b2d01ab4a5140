// Compiled, never run.
import { should } from 'expect-grappa'
import { fileSystem } from 'expect-grappa/fs'
import { adapter } from 'expect-grappa/http'
import { expectTypeOf } from 'expect-type'
import { expect } from './runner.js'

declare const fetched: Response
declare const fromSupertest: { status: number; headers: Record<string, string>; text: string }
declare const fromInject: { statusCode: number; headers: object }
declare const fromPlaywright: { status(): number; headers(): Record<string, string> }

expectTypeOf(expect(fetch('/')).resolves.to.have.status(201).and.have.json.that.has.subset({ id: 7 })).toExtend<
  PromiseLike<void>
>()
expectTypeOf(expect(fetched).to.have.body.subject).toEqualTypeOf<Promise<string>>()
expectTypeOf(expect(fromPlaywright).to.have.jsonSchema({})).toExtend<PromiseLike<void>>()
expectTypeOf(expect(fromSupertest).to.have.body.subject).toEqualTypeOf<string>()
expectTypeOf(expect(fromInject).to.have.json.subject).toBeUnknown()
expectTypeOf(expect(fetched).to.have.url.subject).toEqualTypeOf<URL>()
expectTypeOf(expect(fetched).to.have.cookie('a', /b/).subject.httpOnly).toBeBoolean()
expect(fromSupertest).to.be.ok.and.have.header('etag', should.be.ok).that.startsWith('W/')
expect(fromInject).to.be.a.response.with.status(200, 299)
expect(fetched).to.be.a.client_error.and.have.content.type('json').and.method('GET').and.status('Not Found')
expect('{}').to.be.json.and.have.jsonSchema({ type: 'string' })
adapter({ test: (value) => value instanceof URL, read: (reply) => ({ status: reply.href.length }) }) // Not in 5.0.
adapter({ test: (value): value is URL => value instanceof URL, read: (reply) => ({ status: reply.href.length }) })
// @ts-expect-error -- a number is no response
expect(200).to.have.status(200)

expect('a').to.be.a.file.and.have.basename('a').and.have.contents.that.startsWith('a')
expect(new URL('file:///')).to.be.a.dir.and.have.tree.that.equals({ a: { 'b.txt': should.contain('b') } })
// @ts-expect-error -- a number is no path
expect(1).to.be.onDisk

declare const fromUndici: { statusCode: number; opaque: null; body: { bodyUsed: boolean } }
declare const fromNode: { statusCode?: number; rawHeaders: string[] }
declare const fromGot: typeof fromNode & { rawBody: Uint8Array }
expectTypeOf(expect(fromNode).to.have.body.subject).toEqualTypeOf<Promise<string>>()
expectTypeOf(expect(fromGot).to.have.body.subject).toEqualTypeOf<string>()
expectTypeOf(expect(fromUndici).to.have.status([200, 204]).and.have.bytes.subject).toEqualTypeOf<Promise<Uint8Array>>()
expectTypeOf(expect(fromSupertest).to.have.bytes.subject).toEqualTypeOf<Uint8Array>()
expectTypeOf(expect('a').to.have.bytes.subject).toEqualTypeOf<Uint8Array>()
expect(fetch('/')).rejects.to.have.status(500)
expectTypeOf(fileSystem({})).toEqualTypeOf<() => void>()
