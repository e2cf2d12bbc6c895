import { z } from 'zod'

// The content security policy forbids the code that zod would compile. This must run before any
// schema is built, so it is a module of its own that is imported first.
z.config({ jitless: true })
