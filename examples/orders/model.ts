// What the steps and the page agree on. The page imports only its types.
import { z } from 'zod';

export const NewOrder = z.object({
  product: z.string().trim().min(1).max(60),
  quantity: z.number().int().min(1).max(20),
  card: z.enum(['good', 'flaky', 'declined']).default('good'),
});

/** Its flags only ever turn on, so a step that runs twice cannot move an order backwards. */
export const Order = NewOrder.extend({
  id: z.string(),
  placedAt: z.number(),
  chargeAttempts: z.number().optional(),
  paymentFailed: z.boolean().optional(),
  paid: z.boolean().optional(),
  packed: z.boolean().optional(),
  labelled: z.boolean().optional(),
  shipped: z.boolean().optional(),
});

export const Audit = z.object({
  checkedAt: z.number(),
  open: z.number(),
  shipped: z.number(),
  failed: z.number(),
});

export type NewOrder = z.infer<typeof NewOrder>;
export type Order = z.infer<typeof Order>;
export type Audit = z.infer<typeof Audit>;
