import assert from 'node:assert/strict'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { fileSystem } from 'expect-grappa/fs'
import { memfs } from 'memfs'
import { expect, mocker } from 'runner'
import { wordsOf } from '../../support/case-names.js'
import { assertIncludes, messageOf, reasonsOf, verdictOf } from '../../support/failures.js'
import { leniently } from '../../support/strict-mode.js'

const root = fs.mkdtempSync(join(tmpdir(), 'expect-grappa-'))
const at = (path) => join(root, path)
const utf16 = Buffer.from('\ufeffé😀', 'utf16le')
const FILES = {
  'site/index.html': '<h1>',
  'site/css/main.css': 'a {}',
  'site/__proto__': '',
  'site/logo.png': Buffer.from([0x89, 0]),
  'text/marked': '\ufeffé😀',
  'text/little': utf16,
  'text/big': Buffer.from(utf16).swap16(),
  'other/latin': Buffer.from('é', 'latin1'),
  'other/unmarked': Buffer.from('ab', 'utf16le'),
  'other/odd': utf16.subarray(0, 3),
  'other/halved': utf16.subarray(0, 6),
  'run.sh': '',
}

beforeAll(() => {
  for (const [path, content] of Object.entries(FILES)) {
    fs.mkdirSync(dirname(at(path)), { recursive: true })
    fs.writeFileSync(at(path), content)
  }
  fs.chmodSync(at('run.sh'), 0o755)
  for (const [path, target] of Object.entries({
    'site/up': '..',
    home: 'site/index.html',
    broken: 'gone',
    loop: 'loop',
  }))
    fs.symlinkSync(target, at(path))
})

afterAll(() => fs.rmSync(root, { recursive: true }))

const PATHS = ['site', 'site/index.html', 'run.sh', 'home', 'broken', 'loop', 'nothing', 'run.sh/below']
const THERE = 'site site/index.html run.sh home'

test.each(
  Object.entries({
    onDisk: THERE,
    file: 'site/index.html run.sh home',
    directory: 'site',
    dir: 'site',
    link: 'home broken loop',
    mount: '',
    readable: THERE,
    writable: THERE,
    executable: 'site run.sh',
  }),
)('%s holds for its own paths alone, as text or as URLs, and refuses what is no path', (word, matching) => {
  for (const asSubject of [at, (path) => pathToFileURL(at(path)), (path) => pathToFileURL(at(path)).href]) {
    assert.equal(
      PATHS.filter((path) => verdictOf(() => expect(asSubject(path)).to.be[word]) === 'match').join(' '),
      matching,
    )
    assert.equal(
      PATHS.filter((path) => verdictOf(() => expect(asSubject(path)).not.to.be[word]) === 'mismatch').join(' '),
      matching,
    )
  }
  for (const subject of [undefined, '', 1, new URL('https://example.com/')])
    assert.equal(
      verdictOf(() => expect(subject).not.to.be[word]),
      'misuse',
    )
})

test('names are read from the path alone', () => {
  expect(pathToFileURL('/no/a b.txt'))
    .to.be.an.absolutePath.and.have.basename('a b.txt')
    .and.dirname('/no')
    .and.extname('.txt')
  assert.equal(
    reasonsOf(() => expect('a.txt').to.be.an.absolutePath),
    'it is relative',
  )
  assert.equal(
    reasonsOf(() => expect('a.tar.gz').to.have.extname('.tar.gz')),
    'its extname is ".gz"',
  )
  assertIncludes(
    reasonsOf(() => expect('a.txt').not.to.have.extname('txt')),
    'begins with its dot',
  )
})

test('a missing path’s report leads to what is there', () => {
  assertIncludes(
    reasonsOf(() => expect(at('site/index.htm')).to.be.a.file),
    'there is an "index.html"',
    `${JSON.stringify(at('site'))}, which has "__proto__", "css", "index.html"`,
  )
  assertIncludes(
    reasonsOf(() => expect(at('site/CSS/main.css')).to.have.contents),
    '"CSS" is missing',
    '"css"',
  )
  assertIncludes(
    reasonsOf(() => expect(at('broken/a')).to.be.onDisk),
    'is a broken link to "gone"',
  )
  assertIncludes(
    reasonsOf(() => expect(at('broken')).not.to.be.a.link),
    'a broken link',
  )
  assertIncludes(
    reasonsOf(() => expect(at('run.sh/a/b')).to.be.onDisk),
    'is a file, so nothing is below it',
  )
})

test.each(['onDisk', 'link', 'readable', 'contents'])('%s is misuse in a folder that cannot be read', (word) => {
  // Permissions do not stop the superuser, so for that user the refusal is simulated.
  const refuse = (path) => {
    throw Object.assign(new Error('denied'), { code: 'EACCES', path })
  }
  const spies =
    process.getuid() === 0
      ? ['statSync', 'lstatSync'].map((name) => mocker.spyOn(fs, name).mockImplementation(refuse))
      : []
  fs.chmodSync(at('other'), 0)
  try {
    assertIncludes(
      messageOf(() => expect(at('other/a')).not.to.be[word]),
      'cannot be read (EACCES)',
    )
  } finally {
    for (const spy of spies) spy.mockRestore()
    fs.chmodSync(at('other'), 0o755)
  }
})

test('contents is text by its byte-order mark, and other bytes point to bytes', () => {
  for (const name of fs.readdirSync(at('text')))
    assert.equal(expect(at(`text/${name}`)).to.have.contents.subject, 'é😀')
  for (const name of fs.readdirSync(at('other'))) {
    assertIncludes(
      messageOf(() => expect(at(`other/${name}`)).not.to.have.contents),
      'Use `bytes`',
    )
    assert.deepEqual(expect(at(`other/${name}`)).to.have.bytes.subject, FILES[`other/${name}`])
  }
})

test.each([
  ['contents of a folder', () => expect(root).not.to.have.contents],
  ['bytes of a device', () => expect('/dev/zero').to.have.bytes],
  ['tree of a link to a file', () => expect(at('home')).not.to.have.tree],
])('asking for the %s is misuse', (_, form) => {
  assert.equal(verdictOf(form), 'misuse')
})

test('tree is a nested record that follows no link', () => {
  const tree = {
    ['__proto__']: '',
    css: { 'main.css': 'a {}' },
    'index.html': '<h1>',
    'logo.png': FILES['site/logo.png'],
    up: '-> ..',
  }
  assert.deepEqual(expect(at('site')).to.have.tree.that.equals(tree).subject, tree)
  assertIncludes(
    reasonsOf(() => expect(at('site')).to.have.tree.that.has.subset({ css: { 'main.css': 'b {}' } })),
    'css["main.css"] is "a {}", not "b {}"',
  )
})

test('a file or a tree past a limit is refused', () => {
  fs.mkdirSync(at('large/many'), { recursive: true })
  for (let n = 0; n <= 10_000; n++) fs.writeFileSync(at(`large/many/${n}`), '')
  assertIncludes(
    messageOf(() => expect(at('large/many')).to.have.tree),
    'more than 10000 entries',
  )
  fs.writeFileSync(at('large/big'), '')
  fs.truncateSync(at('large/big'), 65 * 2 ** 20)
  assertIncludes(
    messageOf(() => expect(at('large')).to.have.tree),
    'more than 64 MiB',
  )
  assertIncludes(
    messageOf(() => expect(at('large/big')).to.have.bytes),
    'more than 64 MiB',
  )
})

describe('with another file system', () => {
  const files = { '/mem/empty': '', '/mem/.env': 'API_KEY=1', '/mem/sub/a.txt': 'a', '/mem/bare': null }
  let restore
  beforeEach(() => void (restore = fileSystem(memfs(files).fs)))
  afterEach(() => restore())

  test('the words read that one, until it is undone', () => {
    expect('/mem/sub').to.be.onDisk.and.be.readable.and.have.tree.that.equals({ 'a.txt': 'a' })
    expect(root).not.to.be.onDisk
    assertIncludes(
      messageOf(() => expect('/mem/emtpy').to.be.a.file),
      'there is an "empty"',
    )
    const inner = fileSystem({ default: memfs({ '/other': '' }).fs })
    restore()
    expect('/other').to.be.a.file
    inner()
    expect(root).to.be.onDisk
    assert.throws(() => fileSystem({ statSync() {} }), /has no lstatSync/)
  })

  test.each(
    [
      ['misuse', '/mem/empty', (it) => it.be.a.file.that.is.not.empty],
      ['misuse', '/mem/empty', (it) => it.be.onDisk.and.have.length.above(0)],
      ['misuse', '/mem/bare', (it) => it.be.a.directory.that.is.not.empty],
      ['misuse', '/mem/.env', (it) => it.be.a.file.that.does.not.contain('API_KEY')],
      ['misuse', '/mem/.env', (it) => it.be.a.file.that.contains('env')],
      ['misuse', '/mem/sub', (it) => it.be.a.dir.that.does.not.contain('a.txt')],
      ['misuse', '/mem', (it) => it.have.tree.that.does.not.have.key('sub/a.txt')],
      ['match', '/mem/.env', (it) => it.be.a.file.that.is.not.empty.and.does.not.contain('SECRET')],
      ['match', '/mem/.env', (it) => it.be.a.file.and.endWith('.env').and.match(/env$/).and.contain('mem/')],
      ['match', '/mem/empty', (it) => it.be.a.file.and.have.contents.that.is.empty],
      ['match', '/mem', (it) => it.have.tree.that.does.not.have.key('sub/b.txt')],
    ].map(([verdict, path, check]) => [verdict, path, wordsOf(check), check]),
  )('strict mode gives %s for expect(%j).to%s', (verdict, path, _, check) => {
    leniently(() => check(expect(path).to))
    assert.equal(
      verdictOf(() => check(expect(path).to)),
      verdict,
    )
  })
})

test('a name that is not UTF-8 is in a tree, and is not taken to be absent', () => {
  const folder = fs.mkdtempSync(at('names-'))
  try {
    fs.writeFileSync(Buffer.concat([Buffer.from(`${folder}/`), Buffer.from('café', 'latin1')]), 'a')
  } catch (error) {
    // Some file systems take no such name.
    return assert.equal(error.code, 'EILSEQ')
  }
  expect(folder).to.have.tree.that.equals({ 'caf\\xe9': 'a' })
  const message = messageOf(() => expect(join(folder, fs.readdirSync(folder)[0])).not.to.be.onDisk)
  assert.ok(message.includes('is not UTF-8') && !message.includes('permissions'), message)
})
