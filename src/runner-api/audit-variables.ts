/** The environment variables that `expect-grappa audit` sets: the recorder's script, and the folder for its records. */
export const AUDIT_VARIABLES = { script: 'EXPECT_GRAPPA_RECORDER', folder: 'EXPECT_GRAPPA_AUDIT' }
