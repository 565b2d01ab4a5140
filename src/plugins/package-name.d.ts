// Our plugins augment the package by its name, as any plugin does. This stand-in lets `tsc` check them before the package
// has been built. The type tests check the real augmentation, on the build.
declare module 'expect-grappa' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the plugins fill it
  interface Plugins {}
}
