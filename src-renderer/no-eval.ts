import { config } from 'zod';

// Zod would otherwise try `new Function` as each schema is made, which the content policy forbids and logs.
config({ jitless: true });
