/** The key of a stream's `send`, which only steps in Motia's flat form are given by that name. */
export const SEND = Symbol('send');

export interface Sender {
  [SEND](channel: { groupId: string; id?: string }, event: unknown): Promise<void>;
}
